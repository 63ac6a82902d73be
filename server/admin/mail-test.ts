import type { Context } from "hono";
import { emailAddress } from "../accounts/channel-settings.js";
import { DeliveryError, RelayError } from "../delivery/errors.js";
import { endOutage } from "../delivery/relay.js";
import { fields } from "../errors/validation.js";
import { HttpError } from "../http/errors.js";
import { escapeMarkup } from "../http/markup.js";
import type { WithBody } from "../http/validators.js";
import { branding } from "../language/branding.js";
import { showDashboard } from "./dashboard.js";

export const mailTestFields = fields({ email: emailAddress });

async function send(c: Context, to: string): Promise<void> {
  const { delivery, t } = c.var;
  if (!delivery.mailer) throw new HttpError(422, "Mail is off, since SMTP_URL is not set.");
  const { name } = branding();
  const text = `This is a test from ${name}. Its mail reaches you.`;
  const mail = {
    t,
    to,
    subject: `A test from ${name}`,
    text,
    html: `<p>${escapeMarkup(text)}</p>`,
  };
  await delivery.mailer.send({ ...mail, unsubscribeUrl: undefined }).catch((error: unknown) => {
    const isKnown = error instanceof DeliveryError || error instanceof RelayError;
    throw isKnown ? new HttpError(422, `The test failed. ${error.message}`) : error;
  });
}

/**
 * Sends a test email directly, bypassing the outbox, so that the page can show the result. On
 * success, delivery that was paused by an outage resumes.
 */
export async function sendTestMail(c: WithBody<typeof mailTestFields>): Promise<Response> {
  const { email } = c.req.valid("json");
  await send(c, email);
  await c.var.database.write(endOutage);
  c.var.delivery.wake();
  return showDashboard(c, undefined, `The mail server took a test mail for ${email}.`);
}
