import type { Context, MiddlewareHandler } from "hono";
import type { Child } from "hono/jsx";
import * as v from "valibot";
import type { Queries } from "../database/schema.js";
import { channels, updateChannel } from "../delivery/channels.js";
import { NotFoundError } from "../errors/errors.js";
import { because } from "../errors/reason.js";
import { Form, Link } from "../http/components.js";
import { carryLanguage, followUserLanguage, useTranslator } from "../http/language.js";
import { renderPage, renderTitledPage } from "../http/layout.js";
import { onFormError } from "../http/on-error.js";
import { queryText } from "../http/paging.js";
import type { WithQuery } from "../http/validators.js";
import { removeChannel } from "./channels.js";
import { findUser } from "./users.js";

// Mail scanners open the links in a mail, so each link leads to a page with a button, and only the
// button's POST changes anything.

export const tokenQuery = v.object({ token: queryText });
export type WithToken = WithQuery<typeof tokenQuery>;

export function deadLink(): never {
  throw new NotFoundError(because("dead_link"));
}

const WAYS_ON = {
  "errors.follow_again": "/",
  "errors.ask_again": "/password/new",
  "errors.open_account": "/account",
} as const;

/** Middleware that shows a way on from a link that is wrong, used or expired. */
export const orWayOn = (message: keyof typeof WAYS_ON): MiddlewareHandler =>
  onFormError((c, error) =>
    error.status === 404
      ? renderTitledPage(
          c,
          { title: c.var.t("errors.dead_link_title"), error, isNarrow: true },
          <p>
            <Link to={carryLanguage(c, WAYS_ON[message])}>{c.var.t(message)}</Link>
          </p>,
        )
      : c.res,
  );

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
export async function translatorOf(c: Context, userId: number) {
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

export const LinkResult = ({ text }: { text: string }) => {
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
    <LinkResult text={t("accounts.unsubscribedAnswer")} />,
  );
}
