import type { Context } from "hono";
import type { Child } from "hono/jsx";
import * as v from "valibot";
import { remove } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { now } from "../days.js";
import { NotFoundError } from "../errors.js";
import { Form, Link } from "../http/components.js";
import { renderPage } from "../http/layout.js";
import { queryText } from "../http/paging.js";
import type { WithQuery } from "../http/validators.js";
import { channelOf, channels, removeChannel, updateChannel } from "./channels.js";
import { findKey } from "./keys.js";

// Scanners open the links in a mail, so each leads to a button, and only its POST changes anything.

export const tokenQuery = v.object({ token: queryText });
export type WithToken = WithQuery<typeof tokenQuery>;

export function deadLink(): never {
  throw new NotFoundError("This link is wrong, used or expired.");
}

/** The address that was opened, for a form to post to. */
export const ownAddress = (c: Context): string =>
  `${c.req.path}?${new URLSearchParams({ token: c.req.query("token") ?? "" })}`;

export const shortPage = (c: Context, title: string, content: Child) =>
  renderPage(
    c,
    { title, isNarrow: true },
    <>
      <h1>{title}</h1>
      {content}
    </>,
  );

const Question = ({ c, text, button }: { c: Context; text: string; button: string }) => (
  <Form to={ownAddress(c)}>
    <p>{text}</p>
    <button type="submit" class="primary">
      {button}
    </button>
  </Form>
);

const Answer = ({ text }: { text: string }) => (
  <p>
    {text} You can change this on <Link to="/account">your account page</Link>.
  </p>
);

async function toConfirm(db: Queries, token: string) {
  const key = (await findKey(db, token, ["confirmation"])) ?? deadLink();
  const channel = await channelOf(db, key.user_id, "email");
  return channel?.address === key.label ? { key, channel } : deadLink();
}

export async function showConfirmation(c: WithToken): Promise<Response> {
  const { channel } = await toConfirm(c.var.database.read, c.req.valid("query").token);
  const text = `Should MovieList send your news to ${channel.address}?`;
  return shortPage(c, "Your email address", <Question c={c} text={text} button="Confirm" />);
}

export async function confirm(c: WithToken): Promise<Response> {
  await c.var.database.write(async (db) => {
    const { key, channel } = await toConfirm(db, c.req.valid("query").token);
    await remove(db, "keys", key.id);
    await updateChannel(db, channel.id, { started_at: channel.started_at ?? now() });
  });
  return shortPage(c, "Confirmed", <Answer text="You will get a mail when there is news." />);
}

const mailedWith = (db: Queries, token: string) =>
  channels(db).where("token", "=", token).where("kind", "=", "email").executeTakeFirst();

export async function showUnsubscribe(c: WithToken): Promise<Response> {
  const channel = (await mailedWith(c.var.database.read, c.req.valid("query").token)) ?? deadLink();
  const text = `Should MovieList stop sending news to ${channel.address}?`;
  return shortPage(c, "Stop these mails", <Question c={c} text={text} button="Unsubscribe" />);
}

/** A confirmed address stays, since it can still reset the password. */
export async function unsubscribe(c: WithToken): Promise<Response> {
  const { read, write } = c.var.database;
  const { id, user_id, started_at } =
    (await mailedWith(read, c.req.valid("query").token)) ?? deadLink();
  await write(async (db) => {
    if (started_at) await updateChannel(db, id, { frequency: "never" });
    else await removeChannel(db, user_id, "email");
  });
  return shortPage(c, "Unsubscribed", <Answer text="You will get no more news by mail." />);
}
