// The login state of the person viewing a page.

import { RESET_VISITOR } from "../../protocol/api/page-signals.js";
import { normalizeLocale } from "../../protocol/language/language-tag.js";
import type { CurrentUser, Overview, Session } from "../../protocol/types.js";
import { createClient } from "../client.js";
import type { MovieListClient } from "../client-types.js";
import { MovieListError } from "../error.js";
import type { OverviewQuery } from "../interests.js";
import {
  createPkcePair,
  finishLogin,
  type Grant,
  type PkcePair,
  type PopupLogin,
  startLogin,
} from "./login.js";
import { storedKey } from "./stored-key.js";
import type { Visitor, VisitorEvent } from "./types.js";

/** The statuses that a classic server may return for `/user`, a route that it does not have. */
const CLASSIC_USER_STATUSES = [404, 406, 500];
/**
 * The paths on which a classic server's 406 means "not logged in". Elsewhere it means that the
 * route does not exist.
 */
const NEEDS_LOGIN = /^\/(user\/\D|session\.)/;

const isLoggedOut = (error: unknown): boolean =>
  error instanceof MovieListError && error.kind === "unauthenticated";

export function newVisitor(site: string): Omit<Visitor, "client"> & { [RESET_VISITOR](): void } {
  const key = storedKey(site);
  const listeners = new Set<(event: VisitorEvent) => void>();
  const keyless = createClient({ site, retries: 0 });
  const client = createClient({ site, retries: 0, fetch: fetchAsVisitor });
  const { intent, grant } = finishLogin(site);
  /** Whether a cookie authenticates the visitor instead of a key, as on the server's own pages. */
  let hasCookie = false;
  let hasUser = false;
  let hasLoginFailed = false;
  let popupLogin: PopupLogin | undefined;
  let ready: Promise<void> | undefined;
  let nextPkcePair: PkcePair | undefined;
  const currentLogin = () => key.read() ?? hasCookie;
  let announced = currentLogin();
  let redeeming = grant && redeem(grant);

  function notify(event: VisitorEvent): void {
    for (const listener of [...listeners]) listener(event);
  }

  function announceLogin(): void {
    if (announced === currentLogin()) return;
    announced = currentLogin();
    notify(announced ? "login" : "logout");
  }

  /**
   * Clears the login. A different stored key is kept, because another tab may have just logged in.
   */
  function clearLogin(invalidKey: string | undefined): void {
    if (invalidKey === key.read()) key.write();
    hasCookie = false;
    announceLogin();
  }

  async function fetchAsVisitor(url: string, init: RequestInit): Promise<Response> {
    const headers = new Headers(init.headers);
    // `client.with` passes this function on, even to a client with another site or key.
    if (!url.startsWith(`${site}/`) || headers.has("Authorization")) return fetch(url, init);
    if (redeeming) await redeeming;
    const sentKey = key.read();
    if (sentKey) headers.set("Authorization", `Bearer ${sentKey}`);
    const response = await fetch(url, { ...init, headers });
    const path = url.slice(site.length);
    const needsLogin = NEEDS_LOGIN.test(path) || (hasUser && path.startsWith("/user."));
    if (response.status === 401 || (response.status === 406 && needsLogin)) clearLogin(sentKey);
    return response;
  }

  // Never aborted, because an authorization code can be used only once.
  async function redeem(json: Grant): Promise<void> {
    try {
      const { body } = await keyless.request<Session>("authorize/token", { method: "POST", json });
      key.write(body.api_key);
    } catch {
      hasLoginFailed = true;
    }
    redeeming = undefined;
    notify("progress");
    announceLogin();
  }

  const findUser = (
    { user }: MovieListClient,
    query?: OverviewQuery,
  ): Promise<CurrentUser | undefined> =>
    user.find(query).catch((error: unknown) => {
      const isClassic =
        error instanceof MovieListError && CLASSIC_USER_STATUSES.includes(error.status);
      if (isClassic && !hasUser && !key.read()) return undefined;
      throw error;
    });

  async function refresh(query: Parameters<Visitor["refresh"]>[0] = {}): Promise<Overview> {
    const localizedClient = client.with({ language: query.language });
    try {
      const overview = await localizedClient.interests.overview(query);
      const user =
        overview.user === undefined ? await findUser(localizedClient, query) : overview.user;
      hasUser = !!user;
      hasCookie = user !== null && !key.read();
      announceLogin();
      return { ...overview, user };
    } catch (error) {
      if (isLoggedOut(error)) return { user: null, interests: [] };
      throw error;
    }
  }

  // Created in advance, because WebKit blocks a popup that is opened after an `await`.
  const preparePkcePair = () =>
    createPkcePair().then((created) => {
      nextPkcePair = created;
    });
  preparePkcePair();

  async function submitCode(code: string): Promise<void> {
    if (!popupLogin) return;
    const { popup, verifier } = popupLogin;
    popupLogin = undefined;
    window.removeEventListener("message", onMessage);
    popup?.close();
    redeeming = redeem({ code, code_verifier: verifier });
    await redeeming;
  }

  function onMessage({ origin, data }: MessageEvent): void {
    if (origin === new URL(site).origin && data?.movielist_code) submitCode(data.movielist_code);
  }

  function reset(): void {
    [hasUser, hasLoginFailed, ready] = [false, false, undefined];
    clearLogin(key.read());
  }

  return {
    [RESET_VISITOR]: reset,
    fetch: fetchAsVisitor,
    intent,
    refresh,
    submitCode,
    // Lazy, because the widgets learn the login state from their own first request.
    get ready() {
      ready ??= Promise.allSettled([refresh()]).then(() => {});
      return ready;
    },
    get isLoggedIn() {
      return !!currentLogin();
    },
    get loginWindow() {
      return popupLogin?.url;
    },
    get hasLoginFailed() {
      return hasLoginFailed;
    },

    async logIn(options) {
      const pkcePair = nextPkcePair ?? (await createPkcePair());
      nextPkcePair = undefined;
      preparePkcePair();
      hasLoginFailed = false;
      popupLogin = startLogin(site, pkcePair, {
        intent: options?.intent,
        movieId: options?.movieId,
        region: options?.region,
        language: normalizeLocale(options?.language ?? document.documentElement.lang),
      });
      if (popupLogin) window.addEventListener("message", onMessage);
      notify("progress");
    },

    async logOut() {
      if (redeeming) await redeeming;
      const apiKey = key.read();
      const revoking = keyless.with({ apiKey }).request("session", { method: "DELETE" });
      // A key is discarded even if the server is unavailable, but only the server can clear its
      // cookie.
      if (apiKey) revoking.catch(() => {});
      else
        await revoking.catch((error: unknown) => {
          if (!isLoggedOut(error)) throw error;
        });
      clearLogin(apiKey);
    },

    subscribe(listener) {
      listeners.add(listener);
      window.addEventListener("storage", announceLogin);
      return () => {
        listeners.delete(listener);
        if (listeners.size === 0) window.removeEventListener("storage", announceLogin);
      };
    },
  };
}
