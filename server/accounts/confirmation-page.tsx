// Confirming an address turns on its alerts and password resets. The address is also "proved", and
// so can open the account, only if whoever confirms has the account's session or password too.

import type { Context } from "hono";
import { remove } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { channelOf } from "../delivery/channels.js";
import { Field, Form, Link } from "../http/components.js";
import type { HttpError } from "../http/errors.js";
import { renderPage } from "../http/layout.js";
import { findCaller } from "./authentication.js";
import { adoptAddress, proveAddress, startChannel } from "./channels.js";
import type { Key } from "./keys.js";
import { findKey } from "./keys.js";
import {
  currentLinkPath,
  deadLink,
  LinkResult,
  languageSwitchPath,
  shortPage,
  translatorOf,
} from "./mail-link-pages.js";
import { checkPassword } from "./proof.js";
import { revokeOtherAccess } from "./revocation.js";
import { writeWithPassword } from "./transactions.js";
import type { UserRow } from "./users.js";
import { findUser, hasPassword } from "./users.js";

async function findConfirmation(db: Queries, c: Context) {
  const key = (await findKey(db, c.req.query("token") ?? "", ["confirmation"])) ?? deadLink();
  const channel = (await channelOf(db, key.user_id, "email")) ?? deadLink();
  if (![channel.address, channel.pending_address].includes(key.label)) deadLink();
  return { key, channel, user: await findUser(db, key.user_id) };
}

/** Returns this browser's session, if it is one of the given user's. */
async function sessionOf(c: Context, user: UserRow): Promise<Key | undefined> {
  const caller = await findCaller(c);
  return caller?.user.id === user.id ? caller.key : undefined;
}

export async function showConfirmation(c: Context, error?: HttpError): Promise<Response> {
  if (error?.status === 404) return c.res;
  const { key, channel, user } = await findConfirmation(c.var.database.read, c);
  const isLoggedIn = !!(await sessionOf(c, user));
  const t = await translatorOf(c, user.id);
  const title = t("accounts.confirmTitle");
  return renderPage(
    c,
    { title, error, address: languageSwitchPath(c), isNarrow: true },
    <>
      <h1>{title}</h1>
      <Form to={currentLinkPath(c)}>
        <p>
          {t("accounts.confirmQuestion", { address: key.label })}{" "}
          {!isLoggedIn && t("accounts.confirmOnlyYours")}
        </p>
        {!isLoggedIn && hasPassword(user) && (
          <>
            <Field
              label={t("accounts.optionalPassword")}
              name="current_password"
              type="password"
              autocomplete="current-password"
            />
            <p class="quiet">{t("accounts.optionalPasswordEffect")}</p>
          </>
        )}
        {!isLoggedIn && !hasPassword(user) && key.label !== channel.address && (
          <p>
            <Link to={`/session/new?${new URLSearchParams({ return_to: currentLinkPath(c) })}`}>
              {t("accounts.logInFirst")}
            </Link>
          </p>
        )}
        <button type="submit" class="primary">
          {t("accounts.confirm")}
        </button>
      </Form>
    </>,
  );
}

export async function confirm(c: Context): Promise<Response> {
  const { database, body, delivery } = c.var;
  const { user } = await findConfirmation(database.read, c);
  const session = await sessionOf(c, user);
  const current_password = body.get("current_password");
  if (current_password) await checkPassword(c, user, { current_password });

  const result = await writeWithPassword(database, user, async (db) => {
    // Look the link up again under the user's lock, since a change of address may have revoked it.
    const { key, channel } = await findConfirmation(db, c);
    const isMove = key.label !== channel.address;
    if (key.label === channel.pending_address) await adoptAddress(db, channel, key.label);
    else if (!channel.started_at) await startChannel(db, channel.id);
    // Without a password the address is the credential, so changing it ends the other logins.
    const endsLogins = isMove && !hasPassword(user);
    if (endsLogins) await revokeOtherAccess(db, user.id, [channel.pending_key_id, session?.id]);
    const isProved = !!session || !!current_password || (!isMove && !!channel.is_proved);
    // Otherwise the link stays valid, so that it can be opened again where the user is logged in.
    if (isProved) {
      await proveAddress(db, user.id, key.label);
      await remove(db, "keys", key.id);
    }
    return { isProved, endsLogins, isMuted: channel.frequency === "never" };
  });
  delivery.wake();
  const t = await translatorOf(c, user.id);
  return shortPage(
    c,
    t("accounts.confirmed"),
    <>
      <LinkResult
        text={t(result.isMuted ? "accounts.confirmedMuted" : "accounts.confirmedAnswer")}
      />
      {result.endsLogins && <p>{t("accounts.otherLoginsEnded")}</p>}
      {!result.isProved && <p>{t("accounts.confirmedUnproved")}</p>}
    </>,
  );
}
