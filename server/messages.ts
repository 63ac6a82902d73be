// Connects the outbox to the features that write its messages.

import {
  composeAddressRemoved,
  composeConfirmation,
  composeNewAddress,
} from "./accounts/address-mails.js";
import { composeNews } from "./alerts/compose.js";
import type { Database } from "./database/database.js";
import { withLease } from "./database/leases.js";
import {
  hasDueMessages,
  OUTBOX_JOB,
  type Outcome,
  type SendOptions,
  sendOutbox,
} from "./delivery/outbox.js";
import type { Composers, Transports } from "./delivery/send.js";
import { UnavailableError } from "./errors/errors.js";
import { composeCode, composeReset } from "./login/mails.js";
import { composeReminder } from "./reminders/reminder-mail.js";

const COMPOSERS: Composers = {
  news: composeNews,
  reminder: composeReminder,
  code: composeCode,
  reset: composeReset,
  confirmation: composeConfirmation,
  new_address: composeNewAddress,
  address_removed: composeAddressRemoved,
};

/** Sends every message that is due. The caller must hold the outbox's lease. */
export const sendMessages = (
  database: Database,
  transports: Transports,
  options: SendOptions,
): Promise<Outcome> => sendOutbox(database, COMPOSERS, transports, options);

export async function sendIfDue(
  database: Database,
  transports: Transports,
  stopping: AbortSignal,
): Promise<void> {
  if (!(await hasDueMessages(database.read, !!transports.mailer))) return;
  const outcome = await withLease(database, OUTBOX_JOB, stopping, (signal) =>
    sendMessages(database, transports, { signal }),
  );
  if (outcome?.outage) throw new UnavailableError(outcome.outage);
}
