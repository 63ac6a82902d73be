// A one-time code proves that its requester can read the mail sent to an email address. Nothing in
// this file depends on whether the address has an account, so no response can reveal that.

import { randomInt } from "node:crypto";
import type { Selectable } from "kysely";
import type { Database } from "../database/database.js";
import type { Queries, Tables } from "../database/schema.js";
import { enqueueMail, PRIORITY } from "../delivery/outbox.js";
import { RateLimitError } from "../errors/errors.js";
import { because } from "../errors/reason.js";
import { LIMITS, RATE_LIMITS } from "../limits/limits.js";
import { fromNow, now, timestamps } from "../util/days.js";
import { digest } from "./keys.js";
import { hashPassword, passwordMatches } from "./passwords.js";

export type MailedCode = Selectable<Tables["mailed_codes"]>;
export type CodeRequest = Pick<MailedCode, "subject" | "asker">;

const DIGITS = 8;
const GUESS_WINDOW_MS = RATE_LIMITS.wrongCodes.minutes * 60_000;

/** Converts any script's digits. Unicode encodes them in adjoining runs of ten, from zero. */
const asciiDigits = (text: string): string =>
  text.replace(/\p{Nd}/gu, (digit) => {
    const codePoint = digit.codePointAt(0) ?? 0;
    let first = codePoint;
    while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
    return `${(codePoint - first) % 10}`;
  });

// Wrong guesses are counted per subject. Login codes and account codes have separate subjects, so
// that a stranger on the login page can't use up the guesses of an owner who is logged in.
export const loginSubject = (address: string): string => `address ${digest(address)}`;
export const accountSubject = (userId: number): string => `user ${userId}`;

const codes = (db: Queries) => db.selectFrom("mailed_codes").selectAll();
const liveCodes = (db: Queries) => db.updateTable("mailed_codes").where("expires_at", ">", now());

/**
 * Returns the subject's codes whose wrong guesses still count, oldest first. Wrong guesses count
 * for 24 hours after the code expires.
 */
const recentGuesses = (db: Queries, subject: string): Promise<MailedCode[]> =>
  codes(db)
    .where("subject", "=", subject)
    .where("tries", ">", 0)
    .where("expires_at", ">", fromNow(-GUESS_WINDOW_MS))
    .orderBy("id")
    .execute();

/** Throws if the subject's recent wrong guesses plus `extraGuesses` exceed the limit. */
async function checkGuesses(db: Queries, subject: string, extraGuesses: number): Promise<void> {
  const guessed = await recentGuesses(db, subject);
  const [oldest] = guessed;
  const total = guessed.reduce((sum, { tries }) => sum + tries, extraGuesses);
  if (!oldest || total <= RATE_LIMITS.wrongCodes.max) return;
  const seconds = Math.ceil((Date.parse(oldest.expires_at) + GUESS_WINDOW_MS - Date.now()) / 1000);
  const values = { most: RATE_LIMITS.wrongCodes.max, wait: Math.ceil(seconds / 3600) };
  throw new RateLimitError(because("too_many_wrong_codes", values), seconds, "wrongCodes");
}

async function deleteOldCodes(db: Queries): Promise<void> {
  await db.deleteFrom("mailed_codes").where("expires_at", "<", fromNow(-GUESS_WINDOW_MS)).execute();
}

/** Queues the mail with a new code, which replaces the asker's earlier one. */
export async function queueCode(
  db: Queries,
  request: CodeRequest,
  mail: { address: string; login?: string; rank: number },
  language: string,
): Promise<void> {
  await checkGuesses(db, request.subject, 1);
  await deleteOldCodes(db);
  await liveCodes(db)
    .set({ state: "ended" })
    .where((eb) => eb.and(request))
    .execute();
  const expires_at = fromNow(LIMITS.codeMinutes * 60_000);
  const { id } = await db
    .insertInto("mailed_codes")
    .values({ ...request, language, state: "waiting", expires_at, ...timestamps() })
    .returning("id")
    .executeTakeFirstOrThrow();
  const lifetimeSeconds = LIMITS.codeMinutes * 60;
  await enqueueMail(db, {
    kind: "code",
    priority: PRIORITY.access,
    lifetimeSeconds,
    code_id: id,
    ...mail,
  });
}

/**
 * Generates a requested code's digits when its mail is about to be sent. A code is short enough to
 * brute-force, so it is stored only as a slow password hash.
 */
export async function generateCode(
  database: Database,
  id: number,
): Promise<(MailedCode & { digits: string }) | undefined> {
  const digits = `${randomInt(10 ** DIGITS)}`.padStart(DIGITS, "0");
  const hash = await hashPassword(digits);
  const code = await database.write((db) =>
    liveCodes(db)
      .set({ hash })
      .where((eb) => eb.and({ id, state: "waiting" }))
      .returningAll()
      .executeTakeFirst(),
  );
  return code && { ...code, digits };
}

/**
 * Checks a typed code, and marks it as proven if it is correct. The attempt is counted before the
 * comparison, so that concurrent attempts can't exceed the limits.
 */
export async function verifyCode(
  database: Database,
  request: CodeRequest,
  typed: string,
): Promise<boolean> {
  await checkGuesses(database.read, request.subject, 1);
  const code = await database.write((db) =>
    liveCodes(db)
      .set((eb) => ({ tries: eb("tries", "+", 1) }))
      .where((eb) => eb.and({ ...request, state: "waiting" }))
      .where("tries", "<", LIMITS.triesPerCode)
      .returningAll()
      .executeTakeFirst(),
  );
  if (!code) return false;
  await checkGuesses(database.read, request.subject, 0);
  const digits = asciiDigits(typed).replace(/[\s\p{Pd}\p{Cf}]/gu, "");
  if (!(await passwordMatches(digits, code.hash ?? undefined))) return false;
  return !!(await database.write((db) =>
    liveCodes(db)
      .set((eb) => ({ state: "proven", tries: eb("tries", "-", 1) }))
      .where((eb) => eb.and({ id: code.id, state: "waiting" }))
      .returning("id")
      .executeTakeFirst(),
  ));
}

/** Uses up a code that `verifyCode` has accepted. Returns false if there is no such code. */
export const consumeCode = async (db: Queries, request: CodeRequest): Promise<boolean> =>
  !!(await liveCodes(db)
    .set({ state: "ended" })
    .where((eb) => eb.and({ ...request, state: "proven" }))
    .returning("id")
    .executeTakeFirst());

/**
 * Revokes a user's outstanding codes. The rows are kept, because their wrong guesses still count.
 */
export async function revokeCodes(db: Queries, userId: number, address?: string): Promise<void> {
  const subjects = [accountSubject(userId), ...(address ? [loginSubject(address)] : [])];
  await liveCodes(db).set({ state: "ended" }).where("subject", "in", subjects).execute();
}
