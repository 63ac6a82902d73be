import type { Context } from "hono";
import { countRows } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { channelOf } from "../delivery/channels.js";
import { countQueued } from "../delivery/queued-messages.js";
import { findOutage } from "../delivery/relay.js";
import { Field, Form } from "../http/components.js";
import { count } from "../language/plural.js";

async function describeOutbox(db: Queries, outage: string | null | undefined): Promise<string> {
  const ended = await countRows(db.selectFrom("channels").where("failure", "is not", null));
  const failed = await db
    .selectFrom("outbox")
    .select("failure")
    .where("failure", "!=", outage ?? "")
    .limit(1)
    .executeTakeFirst();
  return [
    `${count(await countQueued(db), "message waits", "messages wait")} to be sent.`,
    failed && `One was put off: ${failed.failure}`,
    ended > 0 &&
      `${count(ended, "address or webhook has", "addresses or webhooks have")} ended after a failure.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export async function outboxSection(c: Context) {
  const { database, caller, delivery, body } = c.var;
  const { mailer } = delivery;
  const outage = await findOutage(database.read);
  const own = await channelOf(database.read, caller.user.id, "email");
  return (
    <>
      <h2>Outbox</h2>
      <p>
        {await describeOutbox(database.read, outage?.failure)}{" "}
        {!mailer && (
          <>
            Mail is off, since <code>SMTP_URL</code> is not set.
          </>
        )}
      </p>
      {outage && (
        <p class="problem">
          {outage.failure} That was at {outage.updated_at.slice(0, 16).replace("T", " ")} UTC. The
          mail waits, and is tried again.
        </p>
      )}
      {mailer?.warning && <p class="problem">{mailer.warning}</p>}
      {mailer && (
        <Form to="/admin/mail_test" class="inline">
          <Field
            label="Email address"
            name="email"
            type="email"
            value={body?.get("email") ?? own?.address}
            required
          />
          <button type="submit">Send a test mail</button>
        </Form>
      )}
    </>
  );
}
