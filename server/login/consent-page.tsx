import type { Context } from "hono";
import { redirectUrlWithCode } from "../../protocol/api/authorization.js";
import { checkKeyLimit, digest, issueKey } from "../accounts/keys.js";
import { ownName } from "../accounts/names.js";
import { Form, Script } from "../http/components.js";
import { useTranslator } from "../http/language.js";
import { renderPage } from "../http/layout.js";
import { redirect } from "../http/responses.js";
import { filmTitle } from "./login-purpose.js";
import { FOR_A_SITE } from "./login-steps.js";

const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/;

export async function show(c: Context) {
  const { t } = c.var;
  const { returnTo, isPopup } = c.var.authorizationRequest;
  const here = `/authorize?${new URL(c.req.url).searchParams}`;
  const film = await filmTitle(c, c.req.query("movie_id"));
  const name = await ownName(c.var.database.read, c.var.caller.user);
  return renderPage(
    c,
    { title: t("accounts.consentTitle"), isNarrow: true },
    <>
      <h1>{t("accounts.consentTitle")}</h1>
      <p class="origin">{returnTo.origin}</p>
      {returnTo.protocol === "http:" && !LOOPBACK.test(returnTo.hostname) && (
        <p class="problem">
          <strong>{t("accounts.insecureSite")}</strong> {t("accounts.insecureReason")}
        </p>
      )}
      {film && <p>{t.parts("accounts.consentFilm", { film: <strong>{film}</strong> })}</p>}
      <p>{t("accounts.consentScope")}</p>
      <Form to={here} class="actions">
        <button type="submit" class="primary">
          {t("accounts.allow")}
        </button>
        {!isPopup && <a href={returnTo.href}>{t("accounts.cancel")}</a>}
      </Form>
      <Form to="/session?_method=delete" class="aside">
        <input type="hidden" name="return_to" value={here} />
        <span>{t.parts("accounts.youAre", { login: <strong>{name}</strong> })}</span>{" "}
        <button type="submit" class="link">
          {t("accounts.useAnotherAccount")}
        </button>
      </Form>
    </>,
  );
}

/** The popup's last page. Its script posts the code to the widget, which then closes the popup. */
const HandOver = ({ origin, code }: { origin: string; code: string }) => {
  const t = useTranslator();
  return (
    <>
      <h1>{t("accounts.nearlyThere")}</h1>
      <p>{t.parts("accounts.pasteCode", { site: <strong>{origin}</strong> })}</p>
      <p>
        <code id="code" class="secret" data-origin={origin}>
          {code}
        </code>
      </p>
      <Script path="/assets/hand-over.js" />
    </>
  );
};

export async function allow(c: Context): Promise<Response> {
  const { t, caller, authorizationRequest: request } = c.var;
  const { origin } = request.returnTo;
  const challenge = request.isPlain ? digest(request.challenge) : request.challenge;
  const code = await caller.write(async (db) => {
    await checkKeyLimit(db, caller.user.id, "site", origin);
    const session_id = caller.key.label === FOR_A_SITE ? caller.key.id : null;
    return issueKey(db, {
      user_id: caller.user.id,
      kind: "code",
      label: origin,
      challenge,
      session_id,
    });
  });
  if (!request.isPopup) return redirect(c, redirectUrlWithCode(request, code));
  return renderPage(
    c,
    { title: t("accounts.allowed"), isNarrow: true },
    <HandOver origin={origin} code={code} />,
  );
}
