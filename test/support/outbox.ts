import { proveAddress, replaceChannel } from "../../server/accounts/channels.js";
import { retryAllNow } from "../../server/delivery/relay.js";
import { sendAll } from "../../server/delivery/send.js";
import { COMPOSERS } from "../../server/messages.js";

/** Works through the outbox as `notify` does. With `retries: false`, failed messages keep waiting. */
export async function sendQueued(database, transports, { retries = true } = {}) {
  if (retries) await database.write(retryAllNow);
  return sendAll({ database, composers: COMPOSERS, ...transports });
}

/** Gives a user an address that is confirmed and proved, without any mail. */
export const giveAddress = (database, user, address) =>
  database.write(async (db) => {
    const id = await replaceChannel(db, user.id, "email", address);
    await db.deleteFrom("outbox").where("channel_id", "=", id).execute();
    await proveAddress(db, user.id, address);
  });
