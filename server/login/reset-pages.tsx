import type { Context, MiddlewareHandler } from "hono";
import { NewPasswordField } from "../accounts/credential-fields.js";
import { acceptAddress, emailAddress } from "../accounts/email-address.js";
import { findKey, LIFETIME_SECONDS } from "../accounts/keys.js";
import {
  currentLinkPath,
  deadLink,
  languageSwitchPath,
  shortPage,
} from "../accounts/mail-link-pages.js";
import { ownName } from "../accounts/names.js";
import { hashPassword } from "../accounts/passwords.js";
import { resetPassword } from "../accounts/revocation.js";
import { lockUser } from "../accounts/transactions.js";
import { usernameNotice } from "../accounts/username-notice.js";
import { findUser, newPassword } from "../accounts/users.js";
import type { Queries } from "../database/schema.js";
import { confirmedChannels } from "../delivery/channels.js";
import { enqueueForChannels, PRIORITY } from "../delivery/outbox.js";
import { because } from "../errors/reason.js";
import { fields } from "../errors/validation.js";
import { Field, Form, Link } from "../http/components.js";
import { HttpError } from "../http/errors.js";
import { carryLanguage, followUserLanguage } from "../http/language.js";
import { renderPage } from "../http/layout.js";
import { clientOrigin } from "../http/origin.js";
import type { WithBody } from "../http/validators.js";

export const RESET_MINUTES = LIFETIME_SECONDS.reset / 60;
/** Several accounts can share one email address, and each gets its own reset mail. */
const MAX_ACCOUNTS_PER_EMAIL = 5;

export const requestFields = fields({ email: emailAddress });
export const resetFields = fields({ password: newPassword });

export const resetLink = (siteUrl: string, token: string): string =>
  `${siteUrl}/password/edit?token=${token}`;

export const requireMail: MiddlewareHandler = (c, next) => {
  if (c.var.delivery.hasMail) return next();
  throw new HttpError(404, because("nothing_here"));
};

export function showRequest(c: Context, error?: HttpError) {
  const { t } = c.var;
  return renderPage(
    c,
    {
      title: t("accounts.forgottenTitle"),
      error,
      address: carryLanguage(c, "/password/new"),
      isNarrow: true,
    },
    <>
      <h1>{t("accounts.forgottenTitle")}</h1>
      <Form to={carryLanguage(c, "/password")}>
        <Field
          label={t("accounts.emailAddress")}
          name="email"
          type="email"
          value={c.var.body.get("email")}
          autocomplete="email"
          required
        />
        <button type="submit" class="primary">
          {t("accounts.sendLink")}
        </button>
      </Form>
    </>,
  );
}

/**
 * Handles a request for a reset link. The response and the rate limits are the same whether or not
 * the email address has an account.
 */
export async function request(c: WithBody<typeof requestFields>): Promise<Response> {
  const { t, database, throttle, delivery } = c.var;
  const email = await acceptAddress(database.read, c.req.valid("json").email);
  const sendsLink = await throttle.reset(clientOrigin(c), email);
  if (sendsLink) {
    const rank = await throttle.rank(clientOrigin(c));
    await database.write(async (db) => {
      const recipients = (await confirmedChannels(db, email)).slice(0, MAX_ACCOUNTS_PER_EMAIL);
      await enqueueForChannels(db, { kind: "reset", priority: PRIORITY.access, rank }, recipients);
    });
    delivery.wake();
  }
  const text = sendsLink
    ? t("accounts.linkOnItsWay", { validMinutes: RESET_MINUTES })
    : t("accounts.linkAlreadySent");
  return shortPage(c, t("accounts.lookInMail"), <p>{text}</p>);
}

const resetKey = async (db: Queries, c: Context) =>
  (await findKey(db, c.req.query("token") ?? "", ["reset"])) ?? deadLink();

export async function showReset(c: Context, error?: HttpError): Promise<Response> {
  if (error?.status === 404) return c.res;
  const { read } = c.var.database;
  const { user_id, label } = await resetKey(read, c);
  const user = await findUser(read, user_id);
  followUserLanguage(c, user);
  const { t } = c.var;

  return renderPage(
    c,
    { title: t("accounts.choosePassword"), error, address: languageSwitchPath(c), isNarrow: true },
    <>
      <h1>{t("accounts.choosePassword")}</h1>
      <p>
        {t.parts("accounts.resetFor", { login: <strong>{await ownName(read, user)}</strong> })}{" "}
        {label ? t("accounts.resetRemovesWebhook") : t("accounts.resetRemovesBoth")}
      </p>
      <Form to={currentLinkPath(c)}>
        <NewPasswordField />
        <button type="submit" class="primary">
          {t("accounts.setPassword")}
        </button>
      </Form>
    </>,
  );
}

export async function reset(c: WithBody<typeof resetFields>): Promise<Response> {
  const { read, write } = c.var.database;
  const { user_id, label } = await resetKey(read, c);
  const hash = await hashPassword(c.req.valid("json").password);
  await write(async (db) => {
    // Look the link up again under the lock, since a concurrent password change revokes it.
    await lockUser(db, user_id);
    await resetPassword(db, user_id, hash, (await resetKey(db, c)).label);
  });
  await c.var.throttle.resetDone(label);
  const user = await findUser(read, user_id);
  followUserLanguage(c, user);
  const { t } = c.var;

  return shortPage(
    c,
    t("accounts.resetDone"),
    <>
      {await usernameNotice(c, user)}
      {user.public ? <p>{t("accounts.stillPublic")}</p> : null}
      <p>
        <Link to={carryLanguage(c, "/session/new")}>{t("accounts.logIn")}</Link>
      </p>
    </>,
  );
}
