import type { Context } from "hono";
import { STANDARD_FORMATS } from "../../protocol/releases/list-formats.js";
import { AskForCode, ProofField } from "../accounts/credential-fields.js";
import { hasPassword, type UserRow } from "../accounts/users.js";
import type { Queries } from "../database/schema.js";
import type { Channel } from "../delivery/channels.js";
import { channelOf, channels } from "../delivery/channels.js";
import { describeFailure } from "../delivery/failures.js";
import type { WebhookHosts } from "../delivery/webhook-hosts.js";
import { Field, Form, Select, useSite } from "../http/components.js";
import { useTranslator } from "../http/language.js";
import type { Translator } from "../language/translator.js";
import { today } from "../util/days.js";

/**
 * Returns the formats that a user can choose from: the standard ones, those of upcoming releases,
 * and those already chosen.
 */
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
  return [...new Set([...STANDARD_FORMATS, ...others.sort()])];
}

function Failure({ channel, remedy }: { channel?: Channel; remedy: string }) {
  const t = useTranslator();
  if (!channel?.failure) return null;
  const { failure_code: code, failure_detail: detail } = channel;
  const cause = code && describeFailure(t, { code, detail });
  return (
    <p class="problem">
      {cause ? t("accounts.deliveryFailedWith", { cause }) : t("accounts.deliveryFailed")} {remedy}
    </p>
  );
}

const Preferences = ({ channel, formats }: { channel: Channel; formats: string[] }) => {
  const t = useTranslator();
  return (
    <Form to="/account/mail_preferences" class="inline">
      <Select
        label={t("accounts.howOften")}
        name="frequency"
        value={channel.frequency}
        options={{
          daily: t("accounts.daily"),
          weekly: t("accounts.weekly"),
          never: t("accounts.never"),
        }}
      />
      <fieldset>
        <legend>{t("accounts.formats")}</legend>
        {formats.map((format) => (
          <label>
            <input
              type="checkbox"
              name="formats"
              value={format}
              checked={!channel.formats || channel.formats.split(",").includes(format)}
            />{" "}
            {t.format({ format })}
          </label>
        ))}
      </fieldset>
      <button type="submit">{t("accounts.savePreferences")}</button>
    </Form>
  );
};

/** Says which link the address is waiting for, if any. */
function describePendingAddress(
  t: Translator,
  { address, pending_address }: Channel,
): string | undefined {
  if (!pending_address) return undefined;
  return t(pending_address === address ? "accounts.openLinkHere" : "codes.newAddressWaits", {
    address: pending_address,
  });
}

function Email({
  user,
  channel,
  typed,
  formats,
}: {
  user: UserRow;
  channel?: Channel;
  typed?: string;
  formats: string[];
}) {
  const t = useTranslator();
  const note =
    channel?.started_at &&
    (describePendingAddress(t, channel) ?? (!channel.is_proved && t("accounts.emailUnproved")));
  return (
    <>
      <h2 id="email-news">{t("accounts.email")}</h2>
      <p class="quiet">
        {!channel
          ? t("accounts.emailOffer")
          : channel.started_at
            ? t("accounts.emailConfirmed", { address: channel.address })
            : t("accounts.emailUnconfirmed", { address: channel.address })}
      </p>
      {note && <p role="status">{note}</p>}
      <Failure channel={channel} remedy={t("accounts.emailRemedy")} />
      <AskForCode user={user} />
      <Form to="/account/email" class="inline">
        <Field
          label={t("accounts.emailAddress")}
          name="email"
          type="email"
          value={typed ?? channel?.address}
          autocomplete="email"
          required
        />
        <ProofField user={user} label={t("accounts.yourPassword")} id="email-password" />
        <button type="submit">{t("accounts.saveAddress")}</button>
      </Form>
      {channel?.started_at && <Preferences channel={channel} formats={formats} />}
      {channel && hasPassword(user) && (
        <Form to="/account/email?_method=delete" class="inline">
          <button type="submit" class="link">
            {t("accounts.removeAddress")}
          </button>
        </Form>
      )}
    </>
  );
}

function Webhook({
  channel,
  typed,
  typedKind,
  hosts,
}: {
  channel?: Channel;
  typed?: string;
  typedKind?: string;
  hosts: WebhookHosts;
}) {
  const t = useTranslator();
  const { prefix } = useSite();
  const allowed = [...hosts.services, ...hosts.added];
  if (allowed.length === 0 && !channel) return null;
  return (
    <>
      <h2>{t("accounts.webhook")}</h2>
      <p class="quiet">{t("accounts.webhookOffer", { hosts: allowed.join(", ") })}</p>
      <Failure channel={channel} remedy={t("accounts.webhookRemedy")} />
      <Form to="/account/webhook" class="inline">
        <Field
          label={t("accounts.webhookAddress")}
          name="webhook_url"
          type="url"
          size={40}
          value={typed ?? channel?.address}
        />
        <Select
          label={t("accounts.webhookKind")}
          name="webhook_kind"
          value={typedKind ?? channel?.webhook_kind ?? ""}
          options={{
            "": t("accounts.webhookByHost"),
            discord: t("accounts.webhookDiscord"),
            slack: t("accounts.webhookSlack"),
            ntfy: t("accounts.webhookNtfy"),
            json: t("accounts.webhookJson"),
          }}
        />
        <button type="submit">{t("accounts.saveWebhook")}</button>
        <button type="submit" formaction={`${prefix}/account/webhook_test`}>
          {t("accounts.sendTest")}
        </button>
      </Form>
    </>
  );
}

/**
 * Renders the account page's email and webhook sections. With `keepsTyped`, they show the
 * submitted values.
 */
export async function channelForms(c: Context, keepsTyped: boolean) {
  const { database, caller, delivery, body } = c.var;
  const email = await channelOf(database.read, caller.user.id, "email");
  const webhook = await channelOf(database.read, caller.user.id, "webhook");
  const formats = email?.started_at ? await formatChoices(database.read, email.formats) : [];
  const typed = (field: string) => (keepsTyped ? body.getAll(field).at(-1) : undefined);
  return (
    <>
      {delivery.hasMail && (
        <Email user={caller.user} channel={email} typed={typed("email")} formats={formats} />
      )}
      <Webhook
        channel={webhook}
        typed={typed("webhook_url")}
        typedKind={typed("webhook_kind")}
        hosts={delivery.webhookHosts}
      />
    </>
  );
}

/**
 * Renders the password form's checkboxes for keeping each channel, because anyone who knew the old
 * password may have added one.
 */
export async function channelsToKeep(c: Context) {
  const { t, database, caller, body } = c.var;
  const own = channels(database.read).where("user_id", "=", caller.user.id);
  // A passwordless user proves their email address with the code, so there is no need to ask about
  // it.
  const all = (await own.orderBy("kind").execute()).filter(
    ({ kind }) => kind !== "email" || hasPassword(caller.user),
  );
  if (all.length === 0) return null;
  return (
    <fieldset class="stacked">
      <legend>{t("accounts.keepChannels")}</legend>
      {all.map(({ kind, address }) => (
        <label>
          <input type="hidden" name={`keep_${kind}`} value="false" />
          <input
            type="checkbox"
            name={`keep_${kind}`}
            value="true"
            checked={body.get(`keep_${kind}`) !== "false"}
          />{" "}
          {t(kind === "email" ? "accounts.keepAddress" : "accounts.keepWebhook", { address })}
        </label>
      ))}
    </fieldset>
  );
}
