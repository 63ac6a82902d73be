import { verdictOnRecipient } from "../../delivery/smtp-reply.js";
import type { Queries } from "../schema.js";
import type { FailureCode } from "../tables/news.js";
import { runAll, type Step } from "./dialect.js";

/** All that 1.1 stored of a failure was one of these sentences. */
const SENTENCES: [FailureCode, RegExp][] = [
  ["mail_answered", /^The mail server answered (.*)$/s],
  ["webhook_answered", /^The webhook answered (\d+)\.$/],
  ["webhook_redirected", /^The webhook answered (\d+), and no redirect/],
  ["webhook_silent", /^The webhook gave no answer/],
  ["webhook_not_allowed", /^The webhook's host is not on/],
];

/** 1.1 ended an address at any lasting error, also at one that was the relay's own. */
async function reviewFailures(db: Queries): Promise<void> {
  const ended = db
    .selectFrom("channels")
    .select(["id", "failure"])
    .where("failure", "is not", null);
  for (const { id, failure } of await ended.execute()) {
    for (const [failure_code, sentence] of SENTENCES) {
      const match = sentence.exec(failure ?? "");
      if (!match) continue;
      const [, failure_detail = ""] = match;
      // Which command was answered is not known. If the address is bad, the next mail ends it again.
      const isGivenBack =
        failure_code === "mail_answered" &&
        verdictOnRecipient(failure_detail, "RCPT TO") !== "refused";
      await db
        .updateTable("channels")
        .set(isGivenBack ? { failure: null } : { failure_code, failure_detail })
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
