import type { Context, MiddlewareHandler } from "hono";
import type { Queries } from "../database/schema.js";
import { Field, Form, Link } from "../http/components.js";
import { HttpError } from "../http/errors.js";
import { renderPage } from "../http/layout.js";
import { clientAddress } from "../http/origin.js";
import type { WithBody } from "../http/validators.js";
import { fields } from "../validation.js";
import { emailAddress } from "./channel-settings.js";
import { channels, enqueue } from "./channels.js";
import { NewPasswordField } from "./credential-fields.js";
import { findKey, LIFETIME_SECONDS } from "./keys.js";
import { deadLink, ownAddress, shortPage } from "./mail-link-pages.js";
import { hashPassword } from "./passwords.js";
import { resetPassword } from "./revocation.js";
import { lockUser } from "./transactions.js";
import { findUser, newPassword } from "./users.js";

export const RESET_MINUTES = LIFETIME_SECONDS.reset / 60;
/** One address may serve several accounts. */
const MOST_ACCOUNTS = 5;

export const requestFields = fields({ email: emailAddress });
export const resetFields = fields({ password: newPassword });

export const resetLink = (siteUrl: string, token: string): string =>
  `${siteUrl}/password/edit?token=${token}`;

export const requireMail: MiddlewareHandler = (c, next) => {
  if (c.var.delivery.hasMail) return next();
  throw new HttpError(404, "There is nothing at this address.");
};

export const showRequest = (c: Context, error?: HttpError) =>
  renderPage(
    c,
    { title: "Forgotten password", error, isNarrow: true },
    <>
      <h1>Forgotten password</h1>
      <Form to="/password">
        <Field
          label="Email address"
          name="email"
          type="email"
          value={c.var.body.get("email")}
          autocomplete="email"
          required
        />
        <button type="submit" class="primary">
          Send a link
        </button>
      </Form>
    </>,
  );

/** It answers alike, and is limited alike, whether or not the address has an account. */
export async function request(c: WithBody<typeof requestFields>): Promise<Response> {
  const { database, throttle, delivery } = c.var;
  const { email } = c.req.valid("json");
  await throttle.reset(clientAddress(c), email);
  await database.write(async (db) => {
    const confirmed = await channels(db)
      .where((eb) => eb.and({ kind: "email", address: email }))
      .where("started_at", "is not", null)
      .orderBy("id")
      .limit(MOST_ACCOUNTS)
      .execute();
    await enqueue(
      db,
      "reset",
      confirmed.map(({ id }) => id),
    );
  });
  delivery.wake();
  return shortPage(
    c,
    "Look in your mail",
    <p>
      If an account has confirmed that address, a link is on its way. It works once, for{" "}
      {RESET_MINUTES} minutes.
    </p>,
  );
}

const resetKey = async (db: Queries, c: Context) =>
  (await findKey(db, c.req.query("token") ?? "", ["reset"])) ?? deadLink();

export async function showReset(c: Context, error?: HttpError): Promise<Response> {
  if (error?.status === 404) return c.res;
  const { read } = c.var.database;
  const { user_id, label } = await resetKey(read, c);
  const { login } = await findUser(read, user_id);
  return renderPage(
    c,
    { title: "Choose a password", error, isNarrow: true },
    <>
      <h1>Choose a password</h1>
      <p>
        This is for <strong>{login}</strong>. It revokes that account's sites, API keys and secret
        links.{" "}
        {label ? "Its webhook is removed too." : "Its email address and webhook are removed too."}
      </p>
      <Form to={ownAddress(c)}>
        <NewPasswordField />
        <button type="submit" class="primary">
          Set password
        </button>
      </Form>
    </>,
  );
}

export async function reset(c: WithBody<typeof resetFields>): Promise<Response> {
  const { read, write } = c.var.database;
  const { user_id } = await resetKey(read, c);
  const hash = await hashPassword(c.req.valid("json").password);
  await write(async (db) => {
    // Read again under the lock, since setting a password ends the link.
    await lockUser(db, user_id);
    await resetPassword(db, user_id, hash, (await resetKey(db, c)).label);
  });
  const user = await findUser(read, user_id);
  return shortPage(
    c,
    "Your password is changed",
    <>
      {user.public ? (
        <p>
          Your list is still public, so anyone can read it. You can change that under “My movies”.
        </p>
      ) : null}
      <p>
        <Link to="/session/new">Log in</Link>
      </p>
    </>,
  );
}
