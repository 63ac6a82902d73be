// Connects the outbox to the features that write its messages.

import {
  composeAddressRemoved,
  composeConfirmation,
  composeNewAddress,
} from "./accounts/address-mails.js";
import { composeNews } from "./alerts/compose.js";
import type { Composers } from "./delivery/composers.js";
import { toAddress, toChannel } from "./delivery/composers.js";
import { composeCode, composeReset } from "./login/mails.js";
import { composeReminder } from "./reminders/reminder-mail.js";

export const COMPOSERS: Composers = {
  news: toChannel(composeNews),
  reset: toChannel(composeReset),
  confirmation: toChannel(composeConfirmation),
  code: toAddress(composeCode),
  reminder: toAddress(composeReminder),
  new_address: toAddress(composeNewAddress),
  address_removed: toAddress(composeAddressRemoved),
};
