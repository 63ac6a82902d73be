// Browser login: with a session on the server's own origin, and with PKCE from any other origin.
import {
  type AuthorizationRequest,
  parseAuthorization,
  redirectUrlWithCode,
} from "../../protocol/api/authorization.js";
import type { Call, Routes } from "../call.js";
import type { UserRecord } from "../records.js";
import { CORS_HEADERS, json, refuse, text } from "../responses.js";

const CODE_LIFETIME_MS = 300_000;

const escapeHtml = (value: unknown): string =>
  `${value}`.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const page = (title: string, content: string, status = 200): Response =>
  text(
    `<!doctype html><html lang="en"><title>${title}</title><h1>${title}</h1>${content}</html>`,
    "text/html",
    status,
  );

const redirect = (Location: string): Response =>
  new Response(null, { status: 303, headers: { Location, ...CORS_HEADERS } });

/** The forms have no `action`, so each posts back to the URL that showed it. */
const loginPage = (isRefused = false): Response =>
  page(
    "Log in",
    `${isRefused ? `<p role="alert">That login and password don't match.</p>` : ""}
    <form method="post">
      <label>Username <input name="login"></label>
      <label>Password <input name="password" type="password"></label>
      <button>Log in</button>
    </form>`,
    isRefused ? 401 : 200,
  );

/**
 * The consent form passes the credentials on in hidden fields. Starting a session instead would log
 * in every request that has no key.
 */
const consentPage = ({ returnTo }: AuthorizationRequest, { login, password }: UserRecord) =>
  page(
    "Allow this site?",
    `<p>${escapeHtml(returnTo.origin)}</p>
    <form method="post">
      <input type="hidden" name="login" value="${escapeHtml(login)}">
      <input type="hidden" name="password" value="${escapeHtml(password)}">
      <input type="hidden" name="allow" value="1">
      <button>Allow</button>
    </form>`,
  );

const popupCodePage = ({ returnTo }: AuthorizationRequest, code: string): Response =>
  page(
    "Nearly there",
    `<code id="code" data-origin="${escapeHtml(returnTo.origin)}">${code}</code>
    <script>
      const code = document.querySelector("#code");
      opener?.postMessage({ movielist_code: code.textContent }, code.dataset.origin);
    </script>`,
  );

function userInForm(call: Call): UserRecord {
  const { login = "", password } = call.fields("session");
  const user = call.records.userNamed(`${login}`.trim());
  if (!user || user.password !== password) throw loginPage(true);
  return user;
}

function readRequest({ query }: Call): AuthorizationRequest {
  const request = parseAuthorization(query);
  if (typeof request === "string") throw page("Bad Request", `<p>${escapeHtml(request)}</p>`, 400);
  return request;
}

function showAuthorization(call: Call): Response {
  const [request, user] = [readRequest(call), call.records.sessionUser];
  return user ? consentPage(request, user) : loginPage();
}

function authorize(call: Call): Response {
  const { records } = call;
  const request = readRequest(call);
  const form = call.fields("session");
  const user = "login" in form ? userInForm(call) : records.sessionUser;
  if (!user) return loginPage();
  if ("login" in form && !form.allow) return consentPage(request, user);
  const code = records.newSecret();
  records.grants.set(code, { userId: user.id, request, expiresAt: Date.now() + CODE_LIFETIME_MS });
  return request.isPopup
    ? popupCodePage(request, code)
    : redirect(redirectUrlWithCode(request, code));
}

async function s256(verifier: string): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(verifier));
  const base64 = btoa(String.fromCharCode(...new Uint8Array(digest)));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replace("=", "");
}

async function redeemCode(call: Call): Promise<Response> {
  const { records, origin } = call;
  const { code, code_verifier } = call.fields("token");
  // As a shortcut for tests, a user's login is accepted as a code.
  const named = records.userNamed(`${code}`);
  if (named) return json(records.newSession(named));

  const grant = records.grants.get(`${code}`);
  // As on the server, any attempt uses up the code, even a failed one.
  records.grants.delete(`${code}`);
  if (grant && grant.expiresAt > Date.now() && grant.request.returnTo.origin === origin) {
    const { isPlain, challenge } = grant.request;
    const proof = isPlain ? code_verifier : await s256(`${code_verifier}`);
    const user = records.users.find(grant.userId);
    if (user && proof === challenge) return json(records.newSession(user, origin));
  }
  return refuse(401, "This code is wrong, used or expired. Log in again.");
}

function startSession(call: Call): Response {
  call.requireOwnOrigin();
  call.records.sessionUserId = userInForm(call).id;
  const home = new URL(`${call.site}/`);
  const wanted = call.query.get("return_to") ?? "";
  const back = URL.canParse(wanted, home) ? new URL(wanted, home) : home;
  return redirect((back.origin === home.origin ? back : home).href);
}

export const loginRoutes: Routes = {
  "/session/new": { GET: () => loginPage(), POST: startSession },
  "/authorize": { GET: showAuthorization, POST: authorize },
  "/authorize/token.json": { POST: redeemCode },
};
