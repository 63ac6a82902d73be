import type { Context } from "hono";
import * as v from "valibot";
import { timeZone } from "../../protocol/rules.js";
import { remove } from "../database/records.js";
import { Form, Link, Script } from "../http/components.js";
import type { HttpError } from "../http/errors.js";
import { carryLanguage } from "../http/language.js";
import { renderPage } from "../http/layout.js";
import { isFromOwnOrigin } from "../http/origin.js";
import { redirect } from "../http/responses.js";
import type { WithBody } from "../http/validators.js";
import { fields, optional, schemaOf } from "../validation.js";
import { clearSessionCookie, findCaller, setSessionCookie } from "./authentication.js";
import { CredentialFields } from "./credential-fields.js";
import { issueLoginKey, logIn, type loginFields, signUp } from "./credentials.js";
import { AFTER_LOGIN, isOwnPath } from "./guards.js";
import { newUserFields, type UserRow } from "./users.js";

const LOG_IN = { name: "accounts.logIn", page: "/session/new", action: "/session" } as const;
const SIGN_UP = { name: "accounts.signUp", page: "/users/new", action: "/users" } as const;

/** Nobody typed the zone, so one that this server does not know must not stop a sign-up. */
export const signUpFormFields = fields({
  ...newUserFields.entries,
  time_zone: v.fallback(optional(schemaOf(timeZone)), undefined),
});

const askedReturn = (c: Context): string =>
  c.var.body.get("return_to") ?? c.req.query("return_to") ?? "";

/** A path on this site, or a page on its origin. Never another site. */
function returnAddress(c: Context): string {
  const asked = askedReturn(c);
  if (isOwnPath(asked)) return asked;
  const url = URL.canParse(asked) ? new URL(asked) : undefined;
  const isOwn = url?.origin === c.var.site.origin || url?.origin === c.req.header("Origin");
  return url && isOwn && isFromOwnOrigin(c) ? url.href : AFTER_LOGIN;
}

function showForm(c: Context, form: typeof LOG_IN | typeof SIGN_UP, error?: HttpError) {
  const { t } = c.var;
  const return_to = askedReturn(c);
  const addressOf = (page: string) =>
    carryLanguage(c, `${page}?${new URLSearchParams({ return_to })}`);
  const isLogin = form === LOG_IN;
  const other = isLogin ? SIGN_UP : LOG_IN;
  return renderPage(
    c,
    { title: t(form.name), error, isNarrow: true, address: addressOf(form.page) },
    <>
      <h1>{t(form.name)}</h1>
      <Form to={carryLanguage(c, form.action)}>
        <input type="hidden" name="return_to" value={return_to} />
        {!isLogin && <input type="hidden" name="time_zone" />}
        <CredentialFields login={c.var.body.get("login")} isNew={!isLogin} />
        <button type="submit" class="primary">
          {t(form.name)}
        </button>
      </Form>
      {!isLogin && <Script path="/assets/time-zone.js" />}
      {isLogin && c.var.delivery.hasMail && (
        <p>
          <Link to={carryLanguage(c, "/password/new")}>{t("accounts.forgotPassword")}</Link>
        </p>
      )}
      {c.var.site.allowsSignup && (
        <p>
          {t.parts(isLogin ? "accounts.newHere" : "accounts.haveAccount", {
            link: <Link to={addressOf(other.page)}>{t(other.name)}</Link>,
          })}
        </p>
      )}
    </>,
  );
}

export const showLogin = (c: Context, error?: HttpError) => showForm(c, LOG_IN, error);

export const showSignUp = (c: Context, error?: HttpError) => showForm(c, SIGN_UP, error);

async function startSession(c: Context, user: UserRow): Promise<Response> {
  setSessionCookie(c, await issueLoginKey(c, user, { kind: "cookie", label: "" }));
  return redirect(c, returnAddress(c));
}

export const submitLogin = async (c: WithBody<typeof loginFields>): Promise<Response> =>
  startSession(c, await logIn(c, c.req.valid("json")));

export const submitSignUp = async (c: WithBody<typeof signUpFormFields>): Promise<Response> =>
  startSession(c, await signUp(c, { ...c.req.valid("json"), language: c.var.t.locale }));

export async function logOut(c: Context): Promise<Response> {
  const caller = await findCaller(c);
  if (caller) await c.var.database.write((db) => remove(db, "keys", caller.key.id));
  clearSessionCookie(c);
  return redirect(c, askedReturn(c) ? returnAddress(c) : "/");
}
