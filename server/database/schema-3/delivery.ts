import type { Queries } from "../schema.js";
import type { FailureCode } from "../tables/delivery.js";
import { runAll, type Step } from "./dialect.js";

/** Release 1.1 stored a failure only as one of these English messages. */
const FAILURE_MESSAGES: [FailureCode, RegExp][] = [
  ["mail_answered", /^The mail server answered (.*)$/s],
  ["webhook_answered", /^The webhook answered (\d+)\.$/],
  ["webhook_redirected", /^The webhook answered (\d+), and no redirect/],
  ["webhook_silent", /^The webhook gave no answer/],
  ["webhook_not_allowed", /^The webhook's host is not on/],
];

/**
 * Release 1.2's classification of an SMTP reply, frozen here so that this migration never changes.
 */
function refusesRecipient(reply: string): boolean {
  const status = Number.parseInt(reply, 10);
  const detail = /^\d{3}[ -]#?[45]\.(\d+\.\d+)\b/.exec(reply)?.[1];
  const words = reply.replace(/\S+@\S+/g, "");
  if (/\bsender|\bfrom address/i.test(words)) return false;
  if (detail && ["1.1", "1.2", "1.3", "1.6", "1.10", "2.1"].includes(detail)) return status >= 500;
  if (detail && !["0.0", "1.0", "2.0", "5.0"].includes(detail)) return false;
  const aboutRelaying =
    /relay|auth|log ?in|quota|limit|too many|verif|spam|block|polic|denied|message|suspend/i;
  return !aboutRelaying.test(words) && (status === 550 || status === 551);
}

/**
 * Converts stored failure messages to codes. Release 1.1 disabled an email channel on any permanent
 * error, even one caused by the relay, so such channels are enabled again.
 */
async function reviewFailures(db: Queries): Promise<void> {
  const disabled = db
    .selectFrom("channels")
    .select(["id", "failure"])
    .where("failure", "is not", null);
  for (const { id, failure } of await disabled.execute()) {
    for (const [failure_code, pattern] of FAILURE_MESSAGES) {
      const match = pattern.exec(failure ?? "");
      if (!match) continue;
      const [, failure_detail = ""] = match;
      // The SMTP command that failed was not stored. If the address really is bad, the next mail
      // disables the channel again.
      const shouldReenable = failure_code === "mail_answered" && !refusesRecipient(failure_detail);
      await db
        .updateTable("channels")
        .set(shouldReenable ? { failure: null } : { failure_code, failure_detail })
        .where("id", "=", id)
        .execute();
    }
  }
}

export const reviseDelivery: Step = async (db, { text, integer }) => {
  await runAll(db, [
    `alter table channels add column webhook_kind ${text}`,
    `alter table channels add column failure_code ${text}`,
    `alter table channels add column failure_detail ${text}`,
    `alter table outbox add column deferred_seconds ${integer} not null default 0`,
    `alter table letters add column deferred_seconds ${integer} not null default 0`,
  ]);
  await reviewFailures(db);
};
