// What an administrator can do about mail: test it, retry it, drop it, and report a bounce.

import type { Context } from "hono";
import { recordBounce } from "../accounts/blocks.js";
import { startChannel } from "../accounts/channels.js";
import { acceptAddress, emailAddress } from "../accounts/email-address.js";
import type { Queries } from "../database/schema.js";
import { DeliveryError, RelayError } from "../delivery/errors.js";
import { toMail } from "../delivery/mail-frame.js";
import { endOutages, retryAllNow } from "../delivery/relay.js";
import { fields } from "../errors/validation.js";
import { HttpError } from "../http/errors.js";
import { redirect } from "../http/responses.js";
import { pathId } from "../http/router.js";
import type { WithBody } from "../http/validators.js";
import { branding } from "../language/branding.js";
import { showDashboard } from "./dashboard.js";
import { showUsers } from "./user-pages.js";

export const addressFields = fields({ email: emailAddress });

/** Sends a test directly, bypassing the outbox, so that the page can show the result. */
export async function sendTestMail(c: WithBody<typeof addressFields>): Promise<Response> {
  const { database, delivery, site, t } = c.var;
  if (!delivery.mailer) throw new HttpError(422, "Mail is off, since SMTP_URL is not set.");
  const address = await acceptAddress(database.read, c.req.valid("json").email);
  const { name } = branding();
  const text = `This is a test from ${name}. Its mail reaches you.`;
  const content = { subject: `A test from ${name}`, text, html: <p>{text}</p> };
  await delivery.mailer
    .send(toMail({ t, channel: { address }, siteUrl: site.url }, content))
    .catch((error: unknown) => {
      const isKnown = error instanceof DeliveryError || error instanceof RelayError;
      throw isKnown ? new HttpError(422, `The test failed. ${error.message}`) : error;
    });
  await database.write(async (db) => {
    await endOutages(db);
    await retryAllNow(db);
  });
  delivery.wake();
  return showDashboard(c, undefined, `The mail server took a test mail for ${address}.`);
}

export async function sendNow(c: Context): Promise<Response> {
  await c.var.database.write(retryAllNow);
  c.var.delivery.wake();
  return redirect(c, "/admin?sending#outbox");
}

export async function dropMessage(c: Context): Promise<Response> {
  await c.var.database.write((db) => dropQueued(db, pathId(c)));
  return redirect(c, "/admin#outbox");
}

export async function reportBounce(c: WithBody<typeof addressFields>): Promise<Response> {
  const address = await acceptAddress(c.var.database.read, c.req.valid("json").email);
  await c.var.caller.write((db) => recordBounce(db, address));
  return showUsers(c, undefined, `No more news or reminders will be sent to ${address}.`);
}

/** News would be queued again within minutes, so dropping it also marks it as told. */
async function dropQueued(db: Queries, id: number): Promise<void> {
  const message = await db
    .deleteFrom("outbox")
    .where("id", "=", id)
    .returningAll()
    .executeTakeFirst();
  if (message?.kind === "news" && message.channel_id) await startChannel(db, message.channel_id);
}
