import type { Selectable } from "kysely";
import { type Channel, channels, updateChannel } from "../accounts/channels.js";
import { inParallel } from "../background.js";
import type { Database } from "../database/database.js";
import { remove } from "../database/records.js";
import type { Queries, Tables } from "../database/schema.js";
import { now } from "../days.js";
import { NotFoundError } from "../errors.js";
import { DeliveryError } from "./errors.js";
import { sendLetter, sendMessage, type Transports } from "./send.js";

export const OUTBOX_JOB = "outbox";

const MINUTE = 60_000;
const LONGEST_WAIT = 360 * MINUTE;
/** A recipient that has put a message off for so long is taken to refuse it. */
const GIVE_UP_AFTER = 7 * 1440 * MINUTE;
const FEWEST_ATTEMPTS = 10;
const BATCH = 40;
const AT_ONCE = 4;

type Message = Selectable<Tables["outbox"]>;

export interface Outcome {
  sent: number;
  /** They stay in the outbox. */
  deferred: number;
  /** Their channels have ended. */
  refused: number;
  /** Why the mail server could not be used, if it could not. */
  outage?: string;
}

export interface SendOptions {
  signal: AbortSignal;
  /** Also tries the messages whose wait after a failure is not over. */
  isEager?: boolean;
}

export async function hasDueMessages(db: Queries): Promise<boolean> {
  const due = (table: "outbox" | "letters") =>
    db.selectFrom(table).select("id").where("due_at", "<=", now()).limit(1).executeTakeFirst();
  return !!((await due("outbox")) ?? (await due("letters")));
}

/** When to try a message again, or undefined to give it up. */
function nextAttempt(
  { attempts, created_at }: Pick<Message, "attempts" | "created_at">,
  error: DeliveryError,
) {
  const isHopeless =
    attempts >= FEWEST_ATTEMPTS && Date.now() - Date.parse(created_at) > GIVE_UP_AFTER;
  if (error.code === "refused" || (error.code === "deferred" && isHopeless)) return undefined;
  const wait = Math.min(
    Math.max(MINUTE * 2 ** attempts, error.retryAfterSeconds * 1000),
    LONGEST_WAIT,
  );
  return { attempts: attempts + 1, due_at: new Date(Date.now() + wait).toISOString() };
}

async function recordFailure(
  db: Queries,
  message: Message,
  error: DeliveryError,
): Promise<"deferred" | "refused"> {
  const retry = nextAttempt(message, error);
  const failure = error.message;
  if (retry) {
    await db
      .updateTable("outbox")
      .set({ ...retry, failure })
      .where("id", "=", message.id)
      .execute();
    return "deferred";
  }
  await updateChannel(db, message.channel_id, { failure });
  await db.deleteFrom("outbox").where("channel_id", "=", message.channel_id).execute();
  return "refused";
}

async function sendLetters(
  { read, write }: Database,
  transports: Transports,
  { signal, isEager }: SendOptions,
  outcome: Outcome,
): Promise<void> {
  const letters = await read
    .selectFrom("letters")
    .selectAll()
    .$if(!isEager, (query) => query.where("due_at", "<=", now()))
    .orderBy("id")
    .execute();
  for (const letter of letters) {
    if (signal.aborted || outcome.outage || !transports.mailer) return;
    try {
      await sendLetter(read, letter, transports);
      outcome.sent++;
      await write((db) => remove(db, "letters", letter.id));
    } catch (error) {
      if (!(error instanceof DeliveryError)) throw error;
      if (error.code === "unavailable") outcome.outage = error.message;
      const retry = nextAttempt(letter, error);
      if (retry) outcome.deferred++;
      await write(async (db) => {
        if (retry) await db.updateTable("letters").set(retry).where("id", "=", letter.id).execute();
        else await remove(db, "letters", letter.id);
      });
    }
  }
}

/** A message leaves the outbox only after it was taken, so a crash can repeat it but not lose it. */
async function attempt(
  database: Database,
  message: Message,
  channel: Channel,
  transports: Transports,
  outcome: Outcome,
): Promise<void> {
  try {
    const record = await sendMessage(database, message.kind, channel, transports);
    await database.write(async (db) => {
      await record?.(db);
      await remove(db, "outbox", message.id);
    });
    if (record) outcome.sent++;
  } catch (error) {
    // The account was deleted meanwhile.
    if (error instanceof NotFoundError) return;
    if (!(error instanceof DeliveryError)) throw error;
    if (error.code === "unavailable") outcome.outage = error.message;
    const result = await database.write((db) => recordFailure(db, message, error));
    outcome[result]++;
  }
}

/** Tries each waiting message once. The caller holds the lease, which keeps two runs apart. */
export async function sendOutbox(
  database: Database,
  transports: Transports,
  { signal, isEager }: SendOptions,
): Promise<Outcome> {
  const { read } = database;
  const outcome: Outcome = { sent: 0, deferred: 0, refused: 0 };
  const lastIds = { links: 0, news: 0 };

  async function nextBatch(of: keyof typeof lastIds): Promise<Message[]> {
    const batch = await read
      .selectFrom("outbox")
      .selectAll()
      .where("id", ">", lastIds[of])
      .where("kind", "in", of === "news" ? ["news"] : ["confirmation", "reset"])
      .$if(!isEager, (query) => query.where("due_at", "<=", now()))
      .orderBy("id")
      .limit(BATCH)
      .execute();
    lastIds[of] = batch.at(-1)?.id ?? lastIds[of];
    return batch;
  }

  while (!signal.aborted) {
    // Someone is waiting for each link, so those go ahead of the news.
    const batch = [...(await nextBatch("links")), ...(await nextBatch("news"))];
    if (batch.length === 0) break;
    await inParallel(batch, AT_ONCE, async (message) => {
      const channel = await channels(read).where("id", "=", message.channel_id).executeTakeFirst();
      if (!channel || signal.aborted) return;
      // Each further mail would only wait for the same server.
      if (channel.kind === "email" && (outcome.outage || !transports.mailer)) outcome.deferred++;
      else await attempt(database, message, channel, transports, outcome);
    });
  }
  await sendLetters(database, transports, { signal, isEager }, outcome);
  return outcome;
}
