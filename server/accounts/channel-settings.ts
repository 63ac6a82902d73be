import type { Context } from "hono";
import type * as v from "valibot";
import { EMAIL_FIELDS, WEBHOOK_FIELDS } from "../../protocol/validation/fields.js";
import { FieldProblem } from "../../protocol/validation/problems.js";
import type { Channel } from "../delivery/channels.js";
import { channelOf, updateChannel } from "../delivery/channels.js";
import { webhookProblem } from "../delivery/webhook-hosts.js";
import { ValidationError } from "../errors/errors.js";
import { because } from "../errors/reason.js";
import { entriesOf, FieldsError, fields } from "../errors/validation.js";
import { clientOrigin } from "../http/origin.js";
import {
  cancelAddressChange,
  notifyFormerAddress,
  proposeAddress,
  queueConfirmation,
  removeChannel,
  replaceChannel,
} from "./channels.js";
import { acceptAddress } from "./email-address.js";
import { confirmOwner, type Proof, proofFields } from "./proof.js";
import { writeWithPassword } from "./transactions.js";
import { findUser, hasPassword } from "./users.js";

export const emailFields = fields({
  ...entriesOf(EMAIL_FIELDS),
  ...proofFields.entries,
});
export const webhookFields = fields(entriesOf(WEBHOOK_FIELDS));

/**
 * Sets the caller's email address, or removes it if `email` is null. Setting the same address again
 * cancels a pending change, and mails a new link unless the address is proved and working.
 */
export async function setEmail(c: Context, typed: string | null, proof: Proof = {}): Promise<void> {
  const { database, caller, delivery, throttle } = c.var;
  if (!typed) {
    if (!hasPassword(await findUser(database.read, caller.user.id)))
      throw new ValidationError({ email: ["is the only way to log in"] }, because("only_way_in"));
    await caller.write(async (db) =>
      notifyFormerAddress(db, await removeChannel(db, caller.user.id, "email")),
    );
    return void delivery.wake();
  }
  if (!delivery.hasMail)
    throw new ValidationError(
      { email: ["can't be set: this server sends no mail"] },
      because("no_mail"),
    );

  const email = await acceptAddress(database.read, typed);
  const user = await confirmOwner(c, proof);
  const needsLink = (old?: Channel) => old?.address !== email || !old.is_proved || !!old.failure;
  if (needsLink(await channelOf(database.read, user.id, "email")))
    await throttle.confirmation(clientOrigin(c), email, user.id);
  const rank = await throttle.rank(clientOrigin(c));
  await writeWithPassword(database, user, async (db) => {
    const old = await channelOf(db, user.id, "email");
    if (old?.address === email && !old.started_at && !old.failure)
      await queueConfirmation(db, old.id, email, rank);
    else if (!old?.started_at) await replaceChannel(db, user.id, "email", email, { rank });
    else if (needsLink(old)) await proposeAddress(db, old, email, { keyId: caller.key.id, rank });
    else await cancelAddressChange(db, old);
  });
  delivery.wake();
}

type WebhookSettings = v.InferOutput<typeof webhookFields>;

export const webhookUrlError = (problem: FieldProblem): FieldsError =>
  new FieldsError({ webhook_url: [problem.message] }, { webhook_url: problem });

export async function checkWebhook(
  c: Context,
  { webhook_url, webhook_kind }: WebhookSettings,
): Promise<void> {
  const { database, caller, delivery } = c.var;
  const lacksUrl =
    webhook_kind &&
    webhook_url === undefined &&
    !(await channelOf(database.read, caller.user.id, "webhook"));
  const problem = lacksUrl
    ? new FieldProblem("blank")
    : webhook_url && webhookProblem(webhook_url, delivery.webhookHosts);
  if (problem) throw webhookUrlError(problem);
}

/**
 * Updates the caller's webhook. Omitted settings are unchanged, and a null URL removes the webhook.
 * A webhook that was disabled after a failure is replaced by a fresh one.
 */
export async function setWebhook(c: Context, settings: WebhookSettings): Promise<void> {
  const { user, key, write } = c.var.caller;
  await checkWebhook(c, settings);
  await write(async (db) => {
    const old = await channelOf(db, user.id, "webhook");
    const { webhook_url = old?.address, webhook_kind = old?.webhook_kind ?? null } = settings;
    if (!webhook_url) return void (await removeChannel(db, user.id, "webhook"));
    const id =
      old?.address === webhook_url && !old.failure
        ? old.id
        : await replaceChannel(db, user.id, "webhook", webhook_url, {
            key_id: key.kind === "api" ? key.id : null,
          });
    await updateChannel(db, id, { webhook_kind });
  });
}
