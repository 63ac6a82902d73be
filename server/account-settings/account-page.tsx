import type { Context } from "hono";
import type { Child } from "hono/jsx";
import { timeZone } from "../../protocol/validation/rules.js";
import { clearSessionCookie } from "../accounts/authentication.js";
import { AskForCode, NewPasswordField, ProofField } from "../accounts/credential-fields.js";
import { changePassword, type passwordFormFields } from "../accounts/credentials.js";
import { siteGrantsOf } from "../accounts/feed-keys.js";
import { BUILT_IN_LABELS, checkKeyLimit, issueKey, keysOf } from "../accounts/keys.js";
import { shortPage } from "../accounts/mail-link-pages.js";
import { ownName } from "../accounts/names.js";
import { deleteOwnAccount, mailCode, type proofFields } from "../accounts/proof.js";
import { revokeKey, revokeSite } from "../accounts/revocation.js";
import { usernameNotice } from "../accounts/username-notice.js";
import { findUser, hasPassword, type nameFields, updateUser } from "../accounts/users.js";
import { fields, optional, schemaOf, text } from "../errors/validation.js";
import { Field, Form, Link } from "../http/components.js";
import type { HttpError } from "../http/errors.js";
import { renderPage } from "../http/layout.js";
import { redirect } from "../http/responses.js";
import { isRead, pathId } from "../http/router.js";
import type { WithBody } from "../http/validators.js";
import { LIMITS } from "../limits/limits.js";
import { channelForms, channelsToKeep } from "./channel-forms.js";
import { ApiKeyList, SiteList } from "./grant-lists.js";
import { servicesForm } from "./services-form.js";
import { TimeZoneForm } from "./time-zone-form.js";

export const keyFields = fields({ name: optional(text(100)) });
export const timeZoneFields = fields({ time_zone: optional(schemaOf(timeZone)) });

interface Outcome {
  status?: Child;
  error?: HttpError;
  /** Whether the forms show what was typed instead of what is saved. */
  keepsTyped?: boolean;
}

export async function show(
  c: Context,
  { status, error, keepsTyped = !!error }: Outcome = {},
): Promise<Response> {
  const { t } = c.var;
  const { user } = c.var.caller;
  const { read } = c.var.database;
  const sites = await siteGrantsOf(read, user.id);
  const keys = (await keysOf(read, user.id)).filter(({ kind }) => kind === "api");
  return renderPage(
    c,
    {
      title: t("layout.account"),
      viewer: user,
      error,
      address: isRead(c) ? undefined : "/account",
    },
    <>
      {status && <p role="status">{status}</p>}
      <div class="actions">
        <h1 class="grow">{await ownName(read, user)}</h1>
        <Form to="/session?_method=delete">
          <button type="submit">{t("accounts.logOut")}</button>
        </Form>
      </div>
      {await usernameNotice(c, user)}
      {await channelForms(c, keepsTyped)}
      {await servicesForm(c, user)}
      <h2>{t("accounts.nameTitle")}</h2>
      <p class="quiet">{t("accounts.nameEffect")}</p>
      <Form to="/account/name" class="inline">
        <Field
          label={t("accounts.name")}
          id="public-name"
          name="name"
          value={user.name ?? ""}
          maxlength={60}
        />
        <button type="submit">{t("accounts.saveName")}</button>
      </Form>
      <TimeZoneForm zone={user.time_zone} />

      <h2>{t("accounts.sites")}</h2>
      <SiteList user={user} sites={sites} />
      <h2>{t("accounts.keys")}</h2>
      <ApiKeyList keys={keys} />
      <Form to="/account/keys" class="inline">
        <Field label={t("accounts.keyName")} name="name" maxlength={100} />
        <button type="submit">{t("accounts.makeKey")}</button>
      </Form>
      <h2>{t(hasPassword(user) ? "accounts.changePasswordTitle" : "codes.addPasswordTitle")}</h2>
      {!hasPassword(user) && <p>{t("codes.addPasswordOffer")}</p>}
      <p class="quiet">{t("accounts.changePasswordEffect")}</p>
      <AskForCode user={user} />
      <Form to="/account/password" class="inline">
        <ProofField user={user} id="current_password" label={t("accounts.currentPassword")} />
        <NewPasswordField />
        {await channelsToKeep(c)}
        <button type="submit">
          {t(hasPassword(user) ? "accounts.changePassword" : "accounts.setPassword")}
        </button>
      </Form>
      <h2>{t("accounts.exportTitle")}</h2>
      <p class="quiet">{t("accounts.exportContents")}</p>
      <p>
        <Link to="/account/export">{t("accounts.exportLink")}</Link>
      </p>
      <h2>{t("accounts.deleteTitle")}</h2>
      <p class="quiet">{t("accounts.deleteEffect")}</p>
      <AskForCode user={user} />
      <Form to="/account?_method=delete" class="inline">
        <ProofField user={user} label={t("accounts.passwordToConfirm")} id="confirmation" />
        <button type="submit" class="danger">
          {t("accounts.deleteAccount")}
        </button>
      </Form>
    </>,
  );
}

/**
 * Shows the account page with an error, except after a 401, when the session is no longer valid.
 */
export const showFormError = async (c: Context, error: HttpError): Promise<Response> =>
  error.status === 401 ? c.res : show(c, { error });

export async function destroy(c: WithBody<typeof proofFields>): Promise<Response> {
  await deleteOwnAccount(c, c.req.valid("json"), { asksForPassword: true });
  clearSessionCookie(c);
  const { t } = c.var;
  return shortPage(
    c,
    t("accounts.deleted"),
    <p>
      <Link to="/">{t("errors.go_home")}</Link>
    </p>,
    "/",
  );
}

export async function updatePassword(c: WithBody<typeof passwordFormFields>): Promise<Response> {
  const { t, caller, database } = c.var;
  const status = t(hasPassword(caller.user) ? "accounts.passwordChanged" : "codes.passwordAdded");
  await changePassword(c, c.req.valid("json"));
  c.set("caller", { ...caller, user: await findUser(database.read, caller.user.id) });
  return show(c, { status });
}

export async function createCode(c: Context): Promise<Response> {
  const address = await mailCode(c);
  return show(c, { status: c.var.t("codes.sent", { address, validMinutes: LIMITS.codeMinutes }) });
}

export async function updateName(c: WithBody<typeof nameFields>): Promise<Response> {
  const { caller } = c.var;
  const { name = null } = c.req.valid("json");
  const user = await caller.write((db) => updateUser(db, caller.user.id, { name }));
  c.set("caller", { ...caller, user });
  return show(c, { status: c.var.t("accounts.nameSaved") });
}

export async function updateTimeZone(c: WithBody<typeof timeZoneFields>): Promise<Response> {
  const { caller } = c.var;
  const { time_zone } = c.req.valid("json");
  if (!time_zone) return show(c);
  const user = await caller.write((db) => updateUser(db, caller.user.id, { time_zone }));
  c.set("caller", { ...caller, user });
  return show(c, { status: c.var.t("zones.saved") });
}

export async function createKey(c: WithBody<typeof keyFields>): Promise<Response> {
  const { user, write } = c.var.caller;
  const label = c.req.valid("json").name ?? BUILT_IN_LABELS.unnamed;
  const secret = await write(async (db) => {
    await checkKeyLimit(db, user.id, "api", label);
    return issueKey(db, { user_id: user.id, kind: "api", label });
  });
  const status = (
    <>
      {c.var.t("accounts.copyKey")} <code class="secret">{secret}</code>
    </>
  );
  return show(c, { status });
}

export async function destroyKey(c: Context): Promise<Response> {
  const { user, write } = c.var.caller;
  await write((db) => revokeKey(db, user.id, pathId(c)));
  return redirect(c, "/account");
}

export async function destroySite(c: Context): Promise<Response> {
  const { user, write } = c.var.caller;
  await write((db) => revokeSite(db, user.id, pathId(c)));
  return redirect(c, "/account");
}
