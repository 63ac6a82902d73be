// Logging in with a mailed code: ask for it, type it, and choose an account if there are several.

import type { Context } from "hono";
import { setSessionCookie } from "../accounts/authentication.js";
import { provedChannels } from "../accounts/channels.js";
import { CodeField } from "../accounts/credential-fields.js";
import { acceptAddress, emailAddress } from "../accounts/email-address.js";
import { issueKey, newSecret } from "../accounts/keys.js";
import { consumeCode, queueCode, verifyCode } from "../accounts/mailed-codes.js";
import { nameInMail } from "../accounts/names.js";
import type { codeFields } from "../accounts/proof.js";
import { lockUser } from "../accounts/transactions.js";
import type { UserRow } from "../accounts/users.js";
import { findUser } from "../accounts/users.js";
import { CredentialsError } from "../errors/errors.js";
import { because } from "../errors/reason.js";
import { fields, wholeNumber } from "../errors/validation.js";
import { Link } from "../http/components.js";
import { HttpError } from "../http/errors.js";
import { clientAddress, clientOrigin } from "../http/origin.js";
import { redirect } from "../http/responses.js";
import type { WithBody } from "../http/validators.js";
import { LIMITS } from "../limits/limits.js";
import type { CodeAttempt } from "./code-attempt.js";
import { attemptOf, forgetAttempt, rememberAttempt, requestOf } from "./code-attempt.js";
import { showLogin } from "./login-page.js";
import { renderStep, returnUrl, StepForm, sessionLabel, stepPath } from "./login-steps.js";

export const requestFields = fields({ email: emailAddress });
export const choiceFields = fields({ user_id: wholeNumber(1) });

function refuse(): never {
  throw new CredentialsError(because("wrong_code"));
}

/**
 * Handles a request for a login code. It does the same work for every email address, so as not to
 * reveal which ones have accounts. The mail's composer checks for an account later.
 */
export async function request(c: WithBody<typeof requestFields>): Promise<Response> {
  const { t, database, throttle, delivery } = c.var;
  const address = await acceptAddress(database.read, c.req.valid("json").email);
  const attempt = { secret: newSecret(), address };
  const codeRequest = requestOf(attempt);
  await throttle.code(clientAddress(c), codeRequest.subject);
  const rank = await throttle.rank(clientOrigin(c));
  await database.write((db) => queueCode(db, codeRequest, { address, rank }, t.locale));
  delivery.wake();
  rememberAttempt(c, attempt);
  return redirect(c, stepPath(c, "/session/code"));
}

export async function show(c: Context, error?: HttpError): Promise<Response> {
  const { t } = c.var;
  const attempt = attemptOf(c);
  if (!attempt) return showLogin(c, error);
  const address = <strong>{attempt.address}</strong>;
  return renderStep(
    c,
    { title: t("accounts.lookInMail"), path: "/session/code", error },
    <>
      <p>{t.parts("codes.onItsWay", { address, validMinutes: LIMITS.codeMinutes })}</p>
      <StepForm c={c} to="/session/code/check">
        <CodeField id="code" autofocus />
        <button type="submit" class="primary">
          {t("codes.continue")}
        </button>
      </StepForm>
      <p>
        <Link to={stepPath(c, "/session/new")}>{t("codes.startOver")}</Link>
      </p>
    </>,
  );
}

async function logInAs(c: Context, attempt: CodeAttempt, user_id: number): Promise<Response> {
  const secret = await c.var.database.write(async (db) => {
    // A password or email change, which revokes the code, takes the same lock.
    await lockUser(db, user_id);
    const proved = await provedChannels(db, attempt.address);
    const isTheirs = proved.some((channel) => channel.user_id === user_id);
    if (!isTheirs || !(await consumeCode(db, requestOf(attempt)))) refuse();
    return issueKey(db, { user_id, kind: "cookie", label: sessionLabel(c) });
  });
  setSessionCookie(c, secret);
  forgetAttempt(c);
  return redirect(c, returnUrl(c));
}

const showChoice = (c: Context, address: string, users: UserRow[]) =>
  renderStep(
    c,
    { title: c.var.t("codes.chooseTitle") },
    <StepForm c={c} to="/session/code/account">
      <p>{c.var.t("codes.choose")}</p>
      {users.map((user) => (
        <p>
          <button type="submit" name="user_id" value={user.id}>
            {nameInMail(user, address)}
          </button>
        </p>
      ))}
    </StepForm>,
  );

export async function check(c: WithBody<typeof codeFields>): Promise<Response> {
  const { database, throttle } = c.var;
  const attempt = attemptOf(c) ?? refuse();
  const codeRequest = requestOf(attempt);
  const isVerified = await throttle.login(clientAddress(c), codeRequest.subject, () =>
    verifyCode(database, codeRequest, c.req.valid("json").code),
  );
  if (!isVerified) refuse();
  const [first, ...others] = await provedChannels(database.read, attempt.address);
  if (!first) {
    // The code stays verified, so that the password which follows proves the address.
    return showLogin(c, new HttpError(403, because("password_first")));
  }
  if (others.length === 0) return logInAs(c, attempt, first.user_id);
  const users = await Promise.all(
    [first, ...others].map(({ user_id }) => findUser(database.read, user_id)),
  );
  return showChoice(c, attempt.address, users);
}

export const choose = (c: WithBody<typeof choiceFields>): Promise<Response> =>
  logInAs(c, attemptOf(c) ?? refuse(), c.req.valid("json").user_id);
