import type { Context } from "hono";
import type { Queries } from "../database/schema.js";
import { today } from "../days.js";
import { Field, Form, Select } from "../http/components.js";
import { type Channel, channelOf, channels } from "./channels.js";
import { CurrentPasswordField } from "./credential-fields.js";
import type { WebhookHosts } from "./webhook-hosts.js";

const FREQUENCIES = { daily: "At most once a day", weekly: "At most once a week", never: "Never" };
const USUAL_FORMATS = ["theater", "digital", "dvd"];

/** The formats that a user can choose from: the usual ones, and any other that is coming up. */
export async function formatChoices(db: Queries, chosen: string): Promise<string[]> {
  const upcoming = await db
    .selectFrom("releases")
    .select("format")
    .distinct()
    .where("released_on", ">=", today())
    .orderBy("format")
    .limit(20)
    .execute();
  const others = [...upcoming.map(({ format }) => format), ...chosen.split(",").filter(Boolean)];
  return [...new Set([...USUAL_FORMATS, ...others.sort()])];
}

const Failure = ({ channel, remedy }: { channel?: Channel; remedy: string }) =>
  channel?.failure ? (
    <p class="problem">
      Nothing more is sent there, because delivery failed: {channel.failure} {remedy}
    </p>
  ) : null;

const Preferences = ({ channel, formats }: { channel: Channel; formats: string[] }) => (
  <Form to="/account/mail_preferences" class="inline">
    <Select label="How often" name="frequency" value={channel.frequency} options={FREQUENCIES} />
    <fieldset>
      <legend>Formats</legend>
      {formats.map((format) => (
        <label>
          <input
            type="checkbox"
            name="formats"
            value={format}
            checked={!channel.formats || channel.formats.split(",").includes(format)}
          />{" "}
          {format}
        </label>
      ))}
    </fieldset>
    <button type="submit">Save preferences</button>
  </Form>
);

function Email({
  channel,
  typed,
  formats,
}: {
  channel?: Channel;
  typed?: string;
  formats: string[];
}) {
  return (
    <>
      <h2 id="email-news">Email</h2>
      <p class="quiet">
        {!channel
          ? "Hear when a film gets a date, moves or comes out. An address can also reset your password."
          : channel.started_at
            ? `${channel.address} is confirmed.`
            : `${channel.address} is not confirmed yet. Open the link in the mail that we sent there.`}
      </p>
      <Failure channel={channel} remedy="Save the address again to start over." />
      <Form to="/account/email" class="inline">
        <Field
          label="Email address"
          name="email"
          type="email"
          value={typed ?? channel?.address}
          autocomplete="email"
          required
        />
        <CurrentPasswordField label="Your password" id="email-password" />
        <button type="submit">Save address</button>
      </Form>
      {channel?.started_at && <Preferences channel={channel} formats={formats} />}
      {channel && (
        <Form to="/account/email?_method=delete" class="inline">
          <button type="submit" class="link">
            Remove the address
          </button>
        </Form>
      )}
    </>
  );
}

function Webhook({
  channel,
  typed,
  hosts,
}: {
  channel?: Channel;
  typed?: string;
  hosts: WebhookHosts;
}) {
  const allowed = [...hosts.services, ...hosts.added];
  if (allowed.length === 0 && !channel) return null;
  return (
    <>
      <h2>Webhook</h2>
      <p class="quiet">
        Have your news posted to a chat or a phone. The address must be on one of these hosts:{" "}
        {allowed.join(", ")}. Leave it empty to stop.
      </p>
      <Failure channel={channel} remedy="Send a test, or save the address again, to start over." />
      <Form to="/account/webhook" class="inline">
        <Field
          label="Webhook address"
          name="webhook_url"
          type="url"
          size={40}
          value={typed ?? channel?.address}
        />
        <button type="submit">Save webhook</button>
      </Form>
      {channel && (
        <Form to="/account/webhook_test" class="inline">
          <button type="submit">Send a test</button>
        </Form>
      )}
    </>
  );
}

/** The account page's sections on where news is sent. After a mistake they keep what was typed. */
export async function channelForms(c: Context, hasFormError: boolean) {
  const { database, caller, delivery, body } = c.var;
  const email = await channelOf(database.read, caller.user.id, "email");
  const webhook = await channelOf(database.read, caller.user.id, "webhook");
  const formats = email?.started_at ? await formatChoices(database.read, email.formats) : [];
  const typed = (field: string) => (hasFormError ? body.get(field) : undefined);
  return (
    <>
      {delivery.hasMail && <Email channel={email} typed={typed("email")} formats={formats} />}
      <Webhook channel={webhook} typed={typed("webhook_url")} hosts={delivery.webhookHosts} />
    </>
  );
}

/** For the form that changes a password: whoever knew the old one may have set these. */
export async function channelsToKeep(c: Context) {
  const { database, caller, body } = c.var;
  const own = channels(database.read).where("user_id", "=", caller.user.id);
  const all = await own.orderBy("kind").execute();
  if (all.length === 0) return null;
  return (
    <fieldset class="stacked">
      <legend>Your news goes here. Do you want to keep these? Untick any that is not yours.</legend>
      {all.map(({ kind, address }) => (
        <label>
          <input type="hidden" name={`keep_${kind}`} value="false" />
          <input
            type="checkbox"
            name={`keep_${kind}`}
            value="true"
            checked={body.get(`keep_${kind}`) !== "false"}
          />{" "}
          {kind === "email" ? `Keep the address ${address}` : `Keep the webhook ${address}`}
        </label>
      ))}
    </fieldset>
  );
}
