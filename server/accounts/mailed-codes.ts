// A code proves that whoever asked for it can read an address's mail. Nothing here depends on
// whether the address has an account, so no answer can tell.

import { randomInt } from "node:crypto";
import type { Selectable } from "kysely";
import type { Database } from "../database/database.js";
import type { Queries, Tables } from "../database/schema.js";
import { RateLimitError } from "../errors/errors.js";
import { because } from "../errors/reason.js";
import { LIMITS, RATE_LIMITS } from "../limits/limits.js";
import { now, timestamps } from "../util/days.js";
import { digest } from "./keys.js";
import { hashPassword, passwordMatches } from "./passwords.js";

export type MailedCode = Selectable<Tables["mailed_codes"]>;
export type CodeRequest = Pick<MailedCode, "subject" | "asker">;

const DIGITS = 8;
const GUESS_WINDOW_MS = RATE_LIMITS.wrongCodes.minutes * 60_000;

const fromNow = (milliseconds: number): string => new Date(Date.now() + milliseconds).toISOString();

// Guesses are counted by subject. The two kinds are apart, so that a stranger on the login page
// can't use up those of an owner who is logged in.
export const loginSubject = (address: string): string => `address ${digest(address)}`;
export const accountSubject = (userId: number): string => `user ${userId}`;

const codes = (db: Queries) => db.selectFrom("mailed_codes").selectAll();
const liveCodes = (db: Queries) => db.updateTable("mailed_codes").where("expires_at", ">", now());

/** The wrong guesses that count now, oldest first. A code's count for a day from its end. */
const recentGuesses = (db: Queries, subject: string): Promise<MailedCode[]> =>
  codes(db)
    .where("subject", "=", subject)
    .where("tries", ">", 0)
    .where("expires_at", ">", fromNow(-GUESS_WINDOW_MS))
    .orderBy("id")
    .execute();

/** Throws unless the subject has room for so many more wrong guesses. */
async function checkGuesses(db: Queries, subject: string, extraGuesses: number): Promise<void> {
  const guessed = await recentGuesses(db, subject);
  const [oldest] = guessed;
  const total = guessed.reduce((sum, { tries }) => sum + tries, extraGuesses);
  if (!oldest || total <= RATE_LIMITS.wrongCodes.max) return;
  const seconds = Math.ceil((Date.parse(oldest.expires_at) + GUESS_WINDOW_MS - Date.now()) / 1000);
  const values = { most: RATE_LIMITS.wrongCodes.max, wait: Math.ceil(seconds / 3600) };
  throw new RateLimitError(because("too_many_wrong_codes", values), seconds);
}

async function deleteOldCodes(db: Queries): Promise<void> {
  await db.deleteFrom("mailed_codes").where("expires_at", "<", fromNow(-GUESS_WINDOW_MS)).execute();
}

/** It takes the place of the asker's earlier code. Gives the id, for the letter. */
export async function createCodeRequest(
  db: Queries,
  request: CodeRequest,
  language: string,
): Promise<number> {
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
  return id;
}

/** The digits are drawn when they are mailed, and stored only as a slow hash, since they are few. */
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

/** A try is counted before the code is looked at, so that tries made at once can't pass a limit. */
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
  if (!(await passwordMatches(typed.replace(/[\s-]/g, ""), code.hash ?? undefined))) return false;
  return !!(await database.write((db) =>
    liveCodes(db)
      .set((eb) => ({ state: "proven", tries: eb("tries", "-", 1) }))
      .where((eb) => eb.and({ id: code.id, state: "waiting" }))
      .returning("id")
      .executeTakeFirst(),
  ));
}

/** Says whether there was a proven code to spend. */
export const consumeCode = async (db: Queries, request: CodeRequest): Promise<boolean> =>
  !!(await liveCodes(db)
    .set({ state: "ended" })
    .where((eb) => eb.and({ ...request, state: "proven" }))
    .returning("id")
    .executeTakeFirst());

/** Ends the codes that wait for a user. The rows stay, since their wrong guesses still count. */
export async function revokeCodes(db: Queries, userId: number, address?: string): Promise<void> {
  const subjects = [accountSubject(userId), ...(address ? [loginSubject(address)] : [])];
  await liveCodes(db).set({ state: "ended" }).where("subject", "in", subjects).execute();
}
