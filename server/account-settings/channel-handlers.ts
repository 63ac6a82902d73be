import type { Context } from "hono";
import * as v from "valibot";
import { FieldProblem } from "../../protocol/validation/problems.js";
import {
  checkWebhook,
  type emailFields,
  setEmail,
  setWebhook,
  type webhookFields,
  webhookUrlError,
} from "../accounts/channel-settings.js";
import { startChannel } from "../accounts/channels.js";
import { AFTER_LOGIN } from "../accounts/guards.js";
import { refreshBranding } from "../database/settings.js";
import { channelOf, updateChannel } from "../delivery/channels.js";
import { DeliveryError } from "../delivery/errors.js";
import { describeFailure } from "../delivery/failures.js";
import { callWebhook } from "../delivery/webhook.js";
import { notFound, ValidationError } from "../errors/errors.js";
import { because } from "../errors/reason.js";
import { fields } from "../errors/validation.js";
import { HttpError } from "../http/errors.js";
import type { WithBody } from "../http/validators.js";
import { withLanguage } from "../language/links.js";
import { show } from "./account-page.js";
import { formatChoices } from "./channel-forms.js";

export const preferenceFields = fields({
  frequency: v.picklist(["daily", "weekly", "never"], "must be daily, weekly or never"),
});

export async function updateEmail(c: WithBody<typeof emailFields>): Promise<Response> {
  const { t, database, caller } = c.var;
  const { email = null, ...proof } = c.req.valid("json");
  await setEmail(c, email, proof);
  if (!email) return show(c, { status: t("accounts.addressRemoved") });
  const channel = await channelOf(database.read, caller.user.id, "email");
  // The page itself says which link a pending address is waiting for.
  return show(c, channel?.pending_address ? {} : { status: t("accounts.addressSaved") });
}

export async function destroyEmail(c: Context): Promise<Response> {
  await setEmail(c, null);
  return show(c, { status: c.var.t("accounts.addressRemoved") });
}

export async function updatePreferences(c: WithBody<typeof preferenceFields>): Promise<Response> {
  const { user, write } = c.var.caller;
  const { frequency } = c.req.valid("json");
  const checked = c.var.body.getAll("formats");
  await write(async (db) => {
    const channel = (await channelOf(db, user.id, "email")) ?? notFound("address");
    const choices = await formatChoices(db, channel.formats);
    const chosen = choices.filter((format) => checked.includes(format));
    if (chosen.length === 0 && frequency !== "never") {
      throw new ValidationError(
        {
          formats: ["must have one ticked. To get no mail, choose “Never”"],
        },
        because("no_format"),
      );
    }
    await updateChannel(db, channel.id, {
      frequency,
      // If all formats are checked, store "" so that formats that appear later are included too.
      formats: chosen.length === choices.length ? "" : chosen.join(),
    });
    // Restart the channel, so that news from while mail was turned off is not sent now.
    if (channel.frequency === "never" && channel.started_at) await startChannel(db, channel.id);
  });
  return show(c, { status: c.var.t("accounts.preferencesSaved") });
}

export async function updateWebhook(c: WithBody<typeof webhookFields>): Promise<Response> {
  const { webhook_url = null, webhook_kind } = c.req.valid("json");
  await setWebhook(c, { webhook_url, webhook_kind });
  return show(c, {
    status: webhook_url ? c.var.t("accounts.webhookSaved") : c.var.t("accounts.webhookRemoved"),
  });
}

/**
 * Sends a test message to the typed webhook without saving it, or to the saved one if the request
 * has no URL field. It bypasses the outbox so that the page can show the result. A successful test
 * of the saved webhook re-enables it.
 */
export async function testWebhook(c: WithBody<typeof webhookFields>): Promise<Response> {
  const { database, caller, delivery, throttle, site, t } = c.var;
  const saved = await channelOf(database.read, caller.user.id, "webhook");
  const typed = c.req.valid("json");
  const {
    webhook_url = (saved ?? notFound("webhook")).address,
    webhook_kind = saved?.webhook_kind ?? null,
  } = typed;
  if (!webhook_url) throw webhookUrlError(new FieldProblem("blank"));
  await checkWebhook(c, typed);
  await throttle.webhookTest(caller.user.id);
  await refreshBranding(database.read);
  const message = {
    t,
    lines: [{ text: t("news.test") }],
    data: { news: [] },
    clickUrl: withLanguage(site.url + AFTER_LOGIN, t),
  };
  await callWebhook({ address: webhook_url, webhook_kind }, delivery.webhookHosts, message).catch(
    (error: unknown) => {
      throw error instanceof DeliveryError
        ? new HttpError(422, t("news.testFailed", { cause: describeFailure(t, error.failure) }))
        : error;
    },
  );
  if (saved?.address !== webhook_url || saved.webhook_kind !== webhook_kind)
    return show(c, { status: t("accounts.testedNotSaved"), keepsTyped: true });
  if (saved.failure) await caller.write((db) => updateChannel(db, saved.id, { failure: null }));
  return show(c, { status: t("news.testDelivered") });
}
