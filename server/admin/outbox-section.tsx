import type { Context } from "hono";
import { countRows, hasRows } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { channelOf } from "../delivery/channels.js";
import type { QueuedMessage } from "../delivery/outbox.js";
import { countQueued } from "../delivery/outbox.js";
import { findOutages } from "../delivery/relay.js";
import { Field, Form } from "../http/components.js";
import { count } from "../language/plural.js";

const MAX_LISTED_MESSAGES = 20;

const KINDS: Record<QueuedMessage["kind"], string> = {
  news: "News",
  reminder: "A reminder",
  code: "A code",
  reset: "A password link",
  confirmation: "A confirmation",
  new_address: "A confirmation",
  address_removed: "A notice",
};

const inUtc = (time: string): string => `${time.slice(0, 16).replace("T", " ")} UTC`;

/** Returns the messages most likely to need attention: those that have failed, then the oldest. */
const listQueued = (db: Queries) =>
  db
    .selectFrom("outbox")
    .leftJoin("channels", "channels.id", "outbox.channel_id")
    .selectAll("outbox")
    .select("channels.address as channel_address")
    .orderBy("has_failed", "desc")
    .orderBy("outbox.id")
    .limit(MAX_LISTED_MESSAGES)
    .execute();

function Message({ message }: { message: Awaited<ReturnType<typeof listQueued>>[number] }) {
  const { id, kind, transport, failure, due_at } = message;
  const address = message.address ?? message.channel_address ?? "";
  // A webhook's URL is its owner's secret.
  const what = `${KINDS[kind]} for ${transport === "webhook" ? `a webhook at ${new URL(address).host}` : address}`;
  return (
    <li class="actions">
      <span class="grow">
        {what}
        {failure && (
          <div class="quiet">
            {failure} The next attempt is at {inUtc(due_at)}.
          </div>
        )}
      </span>
      <Form to={`/admin/outbox/${id}?_method=delete`}>
        <button type="submit" class="link" aria-label={`Drop: ${what}`}>
          Drop
        </button>
      </Form>
    </li>
  );
}

export async function outboxSection(c: Context) {
  const { database, caller, delivery, body } = c.var;
  const { read } = database;
  const { mailer } = delivery;
  const messages = await listQueued(read);
  const ended = await countRows(read.selectFrom("channels").where("failure", "is not", null));
  // An outage that no mail is waiting on can't be told from one that is over.
  const hasMail = await hasRows(read.selectFrom("outbox").where("transport", "=", "email"));
  const outages = hasMail ? await findOutages(read) : [];
  const own = await channelOf(read, caller.user.id, "email");
  return (
    <>
      <h2 id="outbox">Outbox</h2>
      {c.req.query("sending") !== undefined && messages.length > 0 && (
        <p role="status">Sending has started. Reload to see what is left.</p>
      )}
      <p>
        {count(await countQueued(read), "message waits", "messages wait")} to be sent.{" "}
        {ended > 0 &&
          `${count(ended, "address or webhook has", "addresses or webhooks have")} ended after a failure. `}
        {!mailer && (
          <>
            Mail is off, since <code>SMTP_URL</code> is not set.
          </>
        )}
      </p>
      {outages.map(({ failure, updated_at }) => (
        <p class="problem">
          {failure} That was at {inUtc(updated_at)}. The mail waits, and is tried again.
        </p>
      ))}
      {messages.length > 0 && (
        <>
          <ul class="rows">
            {messages.map((message) => (
              <Message message={message} />
            ))}
          </ul>
          <Form to="/admin/outbox" class="inline">
            <button type="submit">Send now</button>
          </Form>
        </>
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
