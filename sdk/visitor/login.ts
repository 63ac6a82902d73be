// A page's side of the authorization code flow with PKCE.
import { readStored, store } from "../../protocol/util/browser-storage.js";
import { isObject, parseJson } from "../../protocol/util/json.js";

/** What the visitor was doing, kept over the login. */
export type Intent = Record<string, unknown>;

export interface Grant {
  code: string;
  code_verifier: string;
}

/** A login going on in a window of its own. */
export interface PopupLogin {
  url: string;
  verifier: string;
  popup: Window | null;
}

const base64url = (bytes: Uint8Array): string =>
  btoa(String.fromCharCode(...bytes))
    .replace(/\+/g, "-")
    .replace(/\//g, "_")
    .replace("=", "");

export interface PkcePair {
  verifier: string;
  /** Pages on plain http have no crypto.subtle, and so none. */
  digest?: ArrayBuffer;
}

export async function createPkcePair(): Promise<PkcePair> {
  const verifier = base64url(crypto.getRandomValues(new Uint8Array(32)));
  const digest = await crypto.subtle?.digest("SHA-256", new TextEncoder().encode(verifier));
  return { verifier, digest };
}

/** Leaves the page. In a frame, where the server's pages refuse to show, it opens a window. */
export function startLogin(
  site: string,
  { verifier, digest }: PkcePair,
  { intent, language, movieId }: { intent?: object; language?: string; movieId?: number },
): PopupLogin | undefined {
  const hints = { ...(language && { language }), ...(movieId && { movie_id: `${movieId}` }) };
  const isFramed = window.top !== window;
  const pending = { ...intent, site, verifier };
  const isStored = isFramed || store("sessionStorage", `login ${site}`, pending);
  if (!isFramed && new URL(site).origin === location.origin) {
    return void location.assign(
      `${site}/session/new?${new URLSearchParams({ return_to: location.href, ...hints })}`,
    );
  }

  const url = `${site}/authorize?${new URLSearchParams({
    // A srcdoc frame has an origin, but no address of its own.
    redirect_uri: isFramed ? window.origin : location.href,
    code_challenge: digest ? base64url(new Uint8Array(digest)) : verifier,
    code_challenge_method: digest ? "S256" : "plain",
    response_mode: isFramed ? "web_message" : "query",
    ...hints,
    // With no storage, the address is all that survives the trip.
    state: JSON.stringify(isStored ? { site } : pending),
  })}`;
  if (!isFramed) return void location.assign(url);
  return { url, verifier, popup: window.open(url, "_blank", "width=480,height=640") };
}

/** Takes what a login at `site` left in storage and in the address, and tidies both. */
export function finishLogin(site: string): { intent?: Intent; grant?: Grant } {
  const [callbackQuery = ""] = /[?&]movielist_code=[^#]*/.exec(location.href) ?? [];
  const query = new URLSearchParams(callbackQuery);
  const state = parseJson(query.get("movielist_state"));
  const isOurs = isObject(state) && state.site === site;
  const stored = readStored("sessionStorage", `login ${site}`);
  // Where storage works, a verifier in the address is a stranger's, who wants us in their account.
  const canStore = store("sessionStorage", `login ${site}`, true);
  const pending = stored ?? (!canStore && isOurs && state);
  store("sessionStorage", `login ${site}`);
  if (isOurs) history.replaceState(history.state, "", location.href.replace(callbackQuery, ""));
  if (!isObject(pending)) return {};
  const { site: _site, verifier, ...intent } = pending;
  const grant = { code: `${query.get("movielist_code")}`, code_verifier: `${verifier}` };
  return { intent, grant: isOurs ? grant : undefined };
}
