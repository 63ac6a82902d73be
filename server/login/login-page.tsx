import type { Context } from "hono";
import { reportedTimeZone } from "../../protocol/validation/rules.js";
import { clearSessionCookie, findCaller, setSessionCookie } from "../accounts/authentication.js";
import { CredentialFields } from "../accounts/credential-fields.js";
import { issueLoginKey, logIn, type loginFields, signUp } from "../accounts/credentials.js";
import { emailAddress } from "../accounts/email-address.js";
import { looksLikeEmail } from "../accounts/names.js";
import { newUserFields, type UserRow } from "../accounts/users.js";
import { remove } from "../database/records.js";
import { ValidationError } from "../errors/errors.js";
import { because } from "../errors/reason.js";
import { fields, optional, schemaOf } from "../errors/validation.js";
import { Field, Link, Script } from "../http/components.js";
import type { HttpError } from "../http/errors.js";
import { carryLanguage } from "../http/language.js";
import { readerRegion } from "../http/reader-region.js";
import { redirect } from "../http/responses.js";
import { isSignUpOpen } from "../http/sign-up.js";
import type { WithBody } from "../http/validators.js";
import { proveWithAttempt } from "./code-attempt.js";
import {
  renderStep,
  requestedReturnTo,
  returnUrl,
  StepForm,
  sessionLabel,
  stepPath,
} from "./login-steps.js";

export const signUpFormFields = fields({
  ...newUserFields.entries,
  email: optional(emailAddress),
  time_zone: optional(schemaOf(reportedTimeZone)),
});

function CodeOffer({ c, hasFocus }: { c: Context; hasFocus: boolean }) {
  const { t, body } = c.var;
  return (
    <>
      <StepForm c={c} to="/session/code">
        <Field
          label={t("accounts.emailAddress")}
          name="email"
          type="email"
          value={body.get("email")}
          autocomplete="email"
          autofocus={hasFocus}
          required
        />
        <button type="submit" class="primary">
          {t("codes.send")}
        </button>
      </StepForm>
      <h2>{t("codes.orPassword")}</h2>
    </>
  );
}

export async function showLogin(c: Context, error?: HttpError): Promise<Response> {
  const { t, body, delivery } = c.var;
  const { hasMail } = delivery;
  const login = body.get("login");
  const isCodeFirst = hasMail && login === undefined && error?.reason?.code !== "password_first";
  const link = <Link to={stepPath(c, "/users/new")}>{t("accounts.signUp")}</Link>;
  return renderStep(
    c,
    { title: t("accounts.logIn"), path: "/session/new", error },
    <>
      {hasMail && <CodeOffer c={c} hasFocus={isCodeFirst} />}
      <StepForm c={c} to="/session">
        <CredentialFields login={login} isNew={false} hasFocus={!isCodeFirst} />
        <button type="submit" class={hasMail ? undefined : "primary"}>
          {t("accounts.logIn")}
        </button>
      </StepForm>
      {hasMail && (
        <p>
          <Link to={carryLanguage(c, "/password/new")}>{t("accounts.forgotPassword")}</Link>
        </p>
      )}
      <p>
        {(await isSignUpOpen(c))
          ? t.parts("accounts.newHere", { link })
          : t("accounts.signUpClosed")}
      </p>
    </>,
  );
}

export async function showSignUp(c: Context, error?: HttpError): Promise<Response> {
  const { t, body, delivery } = c.var;
  const login = body.get("login") ?? "";
  const isAddress = delivery.hasMail && looksLikeEmail(login);
  const link = <Link to={stepPath(c, "/session/new")}>{t("accounts.logIn")}</Link>;
  return renderStep(
    c,
    { title: t("accounts.signUp"), path: "/users/new", error },
    <>
      <StepForm c={c} to="/users">
        <input type="hidden" name="time_zone" />
        <CredentialFields login={isAddress ? "" : login} isNew />
        {delivery.hasMail && (
          <>
            <Field
              label={t("accounts.optionalAddress")}
              name="email"
              type="email"
              value={body.get("email") || (isAddress ? login : undefined)}
              autocomplete="email"
            />
            <p class="quiet">{t("accounts.optionalAddressEffect")}</p>
          </>
        )}
        <button type="submit" class="primary">
          {t("accounts.signUp")}
        </button>
      </StepForm>
      <Script path="/assets/time-zone.js" />
      <p>{t.parts("accounts.haveAccount", { link })}</p>
    </>,
  );
}

async function startSession(c: Context, user: UserRow): Promise<Response> {
  setSessionCookie(c, await issueLoginKey(c, user, { kind: "cookie", label: sessionLabel(c) }));
  return redirect(c, returnUrl(c));
}

export async function submitLogin(c: WithBody<typeof loginFields>): Promise<Response> {
  const user = await logIn(c, c.req.valid("json"));
  await proveWithAttempt(c, user);
  return startSession(c, user);
}

export async function submitSignUp(c: WithBody<typeof signUpFormFields>): Promise<Response> {
  const { email, ...account } = c.req.valid("json");
  const { t, delivery } = c.var;
  if (looksLikeEmail(account.login)) {
    throw new ValidationError(
      { login: ["can't be an email address"] },
      delivery.hasMail ? because("login_is_address") : because("login_is_address_no_mail"),
    );
  }
  const address = delivery.hasMail ? email : undefined;
  const settings = { language: t.locale, region: await readerRegion(c) };
  return startSession(c, await signUp(c, { ...account, ...settings }, address));
}

export async function logOut(c: Context): Promise<Response> {
  const caller = await findCaller(c);
  if (caller) await c.var.database.write((db) => remove(db, "keys", caller.key.id));
  clearSessionCookie(c);
  return redirect(c, requestedReturnTo(c) ? returnUrl(c) : "/");
}
