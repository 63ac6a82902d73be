import { normalizeLocale } from "../../protocol/language/language-tag.js";
import type { CurrentUser, Overview, Session } from "../../protocol/types.js";
import { createClient } from "../client.js";
import type { FullClient, LeanClient } from "../client-types.js";
import { MovieListError } from "../error.js";
import type { OverviewQuery } from "../interests.js";
import { createLeanClient } from "../lean-client.js";
import { siteUrl } from "../site.js";
import {
  createPkcePair,
  finishLogin,
  type Grant,
  type Intent,
  type PkcePair,
  type PopupLogin,
  startLogin,
} from "./login.js";
import { storedKey } from "./stored-key.js";

/**
 * The events that `subscribe` reports. "progress" means that `loginWindow` or `hasLoginFailed` has
 * changed.
 */
export type VisitorEvent = "login" | "logout" | "progress";

export interface LoginOptions {
  /**
   * Data to preserve across the login, available afterwards as `visitor.intent`. It must be
   * JSON-serializable.
   */
  intent?: object | undefined;
  /**
   * The language of the login pages.
   * @default the page's `lang` attribute
   */
  language?: string | undefined;
  /** The id of the film that the visitor is logging in for. The login pages show its title. */
  movieId?: number | undefined;
}

/** The person viewing this page, and their login state on one server. */
export interface LeanVisitor {
  /** A `fetch` that adds the visitor's API key. Pass it as a client's `fetch` option. */
  readonly fetch: (url: string, init: RequestInit) => Promise<Response>;
  /**
   * Resolves once `isLoggedIn` is known, after completing any login that has just redirected back
   * to this page. Never rejects.
   */
  readonly ready: Promise<void>;
  readonly isLoggedIn: boolean;
  /**
   * The `intent` that was passed to `logIn`. Undefined unless this page has just returned from a
   * login.
   */
  readonly intent: Intent | undefined;
  /**
   * The URL of the login popup, while a login started from a frame is in progress. Show it as a
   * link, in case the popup was blocked.
   */
  readonly loginWindow: string | undefined;
  /** Whether the last login failed because the server rejected its code or did not respond. */
  readonly hasLoginFailed: boolean;
  /**
   * Navigates to the server's login page, which redirects back afterwards. Inside a frame it opens
   * a popup instead, so call it from a click handler.
   */
  logIn(options?: LoginOptions): Promise<void>;
  /** Completes a popup login with the code that the popup shows when it cannot reach the frame. */
  submitCode(code: string): Promise<void>;
  logOut(): Promise<void>;
  /**
   * Fetches the current user and their list. Unlike `interests.overview`, it also returns `user` on
   * servers before 1.2.
   */
  refresh(query?: OverviewQuery & { language?: string | undefined }): Promise<Overview>;
  /**
   * Calls `listener` on every `VisitorEvent`, including logins and logouts in other tabs. Returns a
   * function that unsubscribes.
   */
  subscribe(listener: (event: VisitorEvent) => void): () => void;
}

export interface Visitor extends LeanVisitor {
  /** A client that authenticates as the visitor. */
  readonly client: FullClient;
}

/** The statuses that a classic server may return for `/user`, a route that it does not have. */
const CLASSIC_USER_STATUSES = [404, 406, 500];
/**
 * The paths on which a classic server's 406 means "not logged in". Elsewhere it means that the
 * route does not exist.
 */
const NEEDS_LOGIN = /^\/(user\/\D|session\.)/;

const isLoggedOut = (error: unknown): boolean =>
  error instanceof MovieListError && error.kind === "unauthenticated";

/**
 * Returns the same visitor as `createVisitor`, but without adding `client`, for a smaller bundle.
 */
export function createLeanVisitor(options: { site: string }): LeanVisitor {
  const site = siteUrl(options?.site);
  if (typeof document === "undefined")
    throw new MovieListError(
      "unsupported",
      "createVisitor needs a page. Elsewhere, give createClient an apiKey.",
    );
  // Each widget is a separate bundle, so the shared visitor is stored on the document.
  const slot = Symbol.for(`movielist.visitor.1 ${site}`);
  if (!(slot in document)) Reflect.set(document, slot, newVisitor(site));
  return Reflect.get(document, slot);
}

/**
 * Returns the page's visitor for a server. There is one per server, shared with the widgets.
 * @example
 * const visitor = createVisitor({ site: "https://movies.example" });
 * await visitor.ready;
 * if (visitor.isLoggedIn) await visitor.client.interests.add("Ran");
 */
export function createVisitor(options: { site: string }): Visitor {
  const visitor: LeanVisitor & Partial<Visitor> = createLeanVisitor(options);
  const { client = createClient({ site: options.site, fetch: visitor.fetch }) } = visitor;
  return Object.assign(visitor, { client });
}

function newVisitor(site: string): LeanVisitor {
  const key = storedKey(site);
  const listeners = new Set<(event: VisitorEvent) => void>();
  const keyless = createLeanClient({ site });
  const client = createLeanClient({ site, fetch: fetchAsVisitor });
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
    { user }: LeanClient,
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

  return {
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
