import type { Context } from "hono";
import type { Child } from "hono/jsx";
import * as v from "valibot";
import { remove } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { channelOf, channels, updateChannel } from "../delivery/channels.js";
import { NotFoundError } from "../errors/errors.js";
import { because } from "../errors/reason.js";
import { Form, Link } from "../http/components.js";
import { carryLanguage, followUserLanguage, useTranslator } from "../http/language.js";
import { renderPage } from "../http/layout.js";
import { queryText } from "../http/paging.js";
import type { WithQuery } from "../http/validators.js";
import { adoptAddress, removeChannel, startChannel } from "./channels.js";
import { findKey } from "./keys.js";
import { lockUser } from "./transactions.js";
import { findUser, hasPassword } from "./users.js";

// Mail scanners open the links in a mail, so each link leads to a page with a button, and only the
// button's POST changes anything.

export const tokenQuery = v.object({ token: queryText });
export type WithToken = WithQuery<typeof tokenQuery>;

export function deadLink(): never {
  throw new NotFoundError(because("dead_link"));
}

/** Returns the path and token of the link that was opened, for use as a form's action. */
export const currentLinkPath = (c: Context): string =>
  carryLanguage(c, `${c.req.path}?${new URLSearchParams({ token: c.req.query("token") ?? "" })}`);

/**
 * Returns the path that the language switch leads back to. It includes `language`, because only
 * that parameter overrides the language of the link's user.
 */
export const languageSwitchPath = (c: Context): string =>
  `${c.req.path}?${new URLSearchParams({ token: c.req.query("token") ?? "", language: c.var.t.locale })}`;

/**
 * Switches to the user's language, since a mailed link is often opened in a browser without
 * cookies.
 */
async function translatorOf(c: Context, userId: number) {
  followUserLanguage(c, await findUser(c.var.database.read, userId));
  return c.var.t;
}

export const shortPage = (c: Context, title: string, content: Child, address?: string) =>
  renderPage(
    c,
    { title, address, isNarrow: true },
    <>
      <h1>{title}</h1>
      {content}
    </>,
  );

const Question = ({ c, text, button }: { c: Context; text: string; button: string }) => (
  <Form to={currentLinkPath(c)}>
    <p>{text}</p>
    <button type="submit" class="primary">
      {button}
    </button>
  </Form>
);

const Result = ({ text }: { text: string }) => {
  const t = useTranslator();
  return (
    <p>
      {text}{" "}
      {t.parts("accounts.changeOnAccountPage", {
        link: <Link to="/account">{t("accounts.accountPageLink")}</Link>,
      })}
    </p>
  );
};

async function findPendingConfirmation(db: Queries, token: string) {
  const key = (await findKey(db, token, ["confirmation"])) ?? deadLink();
  const channel = await channelOf(db, key.user_id, "email");
  const isProposed = !hasPassword(await findUser(db, key.user_id));
  return isProposed || channel?.address === key.label ? { key, channel, isProposed } : deadLink();
}

export async function showConfirmation(c: WithToken): Promise<Response> {
  const { key } = await findPendingConfirmation(c.var.database.read, c.req.valid("query").token);
  const t = await translatorOf(c, key.user_id);
  const text = t("accounts.confirmQuestion", { address: key.label });
  return shortPage(
    c,
    t("accounts.confirmTitle"),
    <Question c={c} text={text} button={t("accounts.confirm")} />,
    languageSwitchPath(c),
  );
}

export async function confirm(c: WithToken): Promise<Response> {
  const userId = await c.var.database.write(async (db) => {
    const { token } = c.req.valid("query");
    // Look the link up again under the lock, since a password or email change may have revoked it.
    await lockUser(db, (await findPendingConfirmation(db, token)).key.user_id);
    const { key, channel, isProposed } = await findPendingConfirmation(db, token);
    await remove(db, "keys", key.id);
    if (isProposed) await adoptAddress(db, key.user_id, key.label);
    else if (channel && !channel.started_at) await startChannel(db, channel.id);
    return key.user_id;
  });
  c.var.delivery.wake();
  const t = await translatorOf(c, userId);
  return shortPage(c, t("accounts.confirmed"), <Result text={t("accounts.confirmedAnswer")} />);
}

const emailChannelByToken = (db: Queries, token: string) =>
  channels(db).where("token", "=", token).where("kind", "=", "email").executeTakeFirst();

export async function showUnsubscribe(c: WithToken): Promise<Response> {
  const channel =
    (await emailChannelByToken(c.var.database.read, c.req.valid("query").token)) ?? deadLink();
  const t = await translatorOf(c, channel.user_id);
  const text = t("accounts.unsubscribeQuestion", { address: channel.address });
  return shortPage(
    c,
    t("accounts.unsubscribeTitle"),
    <Question c={c} text={text} button={t("accounts.unsubscribe")} />,
    languageSwitchPath(c),
  );
}

/** Stops mail to a channel. A confirmed address is kept, since it can still reset the password. */
export async function unsubscribe(c: WithToken): Promise<Response> {
  const { read, write } = c.var.database;
  const { id, user_id, started_at } =
    (await emailChannelByToken(read, c.req.valid("query").token)) ?? deadLink();
  await write(async (db) => {
    if (started_at) await updateChannel(db, id, { frequency: "never" });
    else await removeChannel(db, user_id, "email");
  });
  const t = await translatorOf(c, user_id);
  return shortPage(
    c,
    t("accounts.unsubscribed"),
    <Result text={t("accounts.unsubscribedAnswer")} />,
  );
}
