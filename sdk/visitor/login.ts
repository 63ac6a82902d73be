// The browser side of the authorization code flow with PKCE.
import { readStored, writeStored } from "../../protocol/util/browser-storage.js";
import { isObject, parseJson } from "../../protocol/util/json.js";

/** Data about what the visitor was doing, preserved across the login redirect. */
export type Intent = Record<string, unknown>;

export interface Grant {
  code: string;
  code_verifier: string;
}

/** A login in progress in a popup window. */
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
  /** The SHA-256 of the verifier. Undefined on plain http pages, which have no `crypto.subtle`. */
  digest?: ArrayBuffer;
}

export async function createPkcePair(): Promise<PkcePair> {
  const verifier = base64url(crypto.getRandomValues(new Uint8Array(32)));
  const digest = await crypto.subtle?.digest("SHA-256", new TextEncoder().encode(verifier));
  return { verifier, digest };
}

interface LoginHints {
  intent?: object;
  language?: string;
  movieId?: number;
  region?: string;
}

/**
 * Navigates to the server's login page. Inside a frame it opens a popup instead, because the
 * server's pages cannot be framed.
 */
export function startLogin(
  site: string,
  { verifier, digest }: PkcePair,
  { intent, language, movieId, region }: LoginHints,
): PopupLogin | undefined {
  const hints = {
    ...(language && { language }),
    ...(movieId && { movie_id: `${movieId}` }),
    ...(region && { region }),
  };
  const isFramed = window.top !== window;
  const pending = { ...intent, site, verifier };
  const isStored = isFramed || writeStored("sessionStorage", `login ${site}`, pending);
  if (!isFramed && new URL(site).origin === location.origin) {
    return void location.assign(
      `${site}/session/new?${new URLSearchParams({ return_to: location.href, ...hints })}`,
    );
  }

  const url = `${site}/authorize?${new URLSearchParams({
    // A srcdoc frame has an origin, but no URL of its own.
    redirect_uri: isFramed ? window.origin : location.href,
    code_challenge: digest ? base64url(new Uint8Array(digest)) : verifier,
    code_challenge_method: digest ? "S256" : "plain",
    response_mode: isFramed ? "web_message" : "query",
    ...hints,
    // If storage is blocked, only the URL survives the redirects.
    state: JSON.stringify(isStored ? { site } : pending),
  })}`;
  if (!isFramed) return void location.assign(url);
  return { url, verifier, popup: window.open(url, "_blank", "width=480,height=640") };
}

/** Reads what a login at `site` left in session storage and in the URL, and clears both. */
export function finishLogin(site: string): { intent?: Intent; grant?: Grant } {
  const [callbackQuery = ""] = /[?&]movielist_code=[^#]*/.exec(location.href) ?? [];
  const query = new URLSearchParams(callbackQuery);
  const state = parseJson(query.get("movielist_state"));
  const isOurs = isObject(state) && state.site === site;
  const stored = readStored("sessionStorage", `login ${site}`);
  // If storage works, we never put the verifier in the URL. One found there comes from an attacker
  // who wants to log the visitor in to the attacker's account (login CSRF).
  const canStore = writeStored("sessionStorage", `login ${site}`, true);
  const pending = stored ?? (!canStore && isOurs && state);
  writeStored("sessionStorage", `login ${site}`);
  if (isOurs) history.replaceState(history.state, "", location.href.replace(callbackQuery, ""));
  if (!isObject(pending)) return {};
  const { site: _site, verifier, ...intent } = pending;
  const grant = { code: `${query.get("movielist_code")}`, code_verifier: `${verifier}` };
  return { intent, grant: isOurs ? grant : undefined };
}
