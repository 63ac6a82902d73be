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

/** With "progress", `loginWindow` or `hasLoginFailed` has changed. */
export type VisitorEvent = "login" | "logout" | "progress";

export interface LoginOptions {
  /** Comes back as `intent` after the login. It travels as JSON. */
  intent?: object | undefined;
  /** That of the login's pages. @default the page's `lang` */
  language?: string | undefined;
  /** The film that the visitor logs in for, which the login's pages then name. */
  movieId?: number | undefined;
}

/** Whoever is at this page, as one server knows them. */
export interface LeanVisitor {
  /** Adds the visitor's key. Give it to a client as its `fetch`. */
  readonly fetch: (url: string, init: RequestInit) => Promise<Response>;
  /** Resolves once a login that has just come back is finished, and `isLoggedIn` is known. It never rejects. */
  readonly ready: Promise<void>;
  readonly isLoggedIn: boolean;
  /** What `logIn` was given before the page was left. Undefined unless this page has just come back. */
  readonly intent: Intent | undefined;
  /** In a frame, the address of the window in which a login is going on. Offer it as a link, in case that was blocked. */
  readonly loginWindow: string | undefined;
  /** Whether the last login's code was refused, or got no answer. */
  readonly hasLoginFailed: boolean;
  /** Goes to the server's login, and comes back. In a frame it opens a window, so call it during a click. */
  logIn(options?: LoginOptions): Promise<void>;
  /** Ends the login with the code that its window shows where it can't reach the frame. */
  submitCode(code: string): Promise<void>;
  logOut(): Promise<void>;
  /** Asks the server who is logged in. Unlike `interests.overview`, it gives `user` on older servers too. */
  refresh(query?: OverviewQuery & { language?: string | undefined }): Promise<Overview>;
  /** Also tells of logins and logouts in other tabs. It gives the function that unsubscribes. */
  subscribe(listener: (event: VisitorEvent) => void): () => void;
}

export interface Visitor extends LeanVisitor {
  /** Sends with the visitor's key. */
  readonly client: FullClient;
}

/** How a classic server, which has no /user, may answer for it. */
const CLASSIC_USER_STATUSES = [404, 406, 500];
/** On other paths, a classic server's 406 means that it lacks the route. */
const NEEDS_LOGIN = /^\/(user\/\D|session\.)/;

const isLoggedOut = (error: unknown): boolean =>
  error instanceof MovieListError && error.kind === "unauthenticated";

/** The same visitor as `createVisitor` gives, less its full client. */
export function createLeanVisitor(options: { site: string }): LeanVisitor {
  const site = siteUrl(options?.site);
  if (typeof document === "undefined")
    throw new MovieListError(
      "unsupported",
      "createVisitor needs a page. Elsewhere, give createClient an apiKey.",
    );
  // Each widget is a bundle of its own, so they meet on the document.
  const slot = Symbol.for(`movielist.visitor.1 ${site}`);
  if (!(slot in document)) Reflect.set(document, slot, newVisitor(site));
  return Reflect.get(document, slot);
}

/**
 * Gives the page's one visitor for a server, which the widgets share.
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
  /** On the server's own pages, a cookie stands in for the key. */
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

  /** A newer key stays, since another tab may have logged in meanwhile. */
  function clearLogin(invalidKey: string | undefined): void {
    if (invalidKey === key.read()) key.write();
    hasCookie = false;
    announceLogin();
  }

  async function fetchAsVisitor(url: string, init: RequestInit): Promise<Response> {
    const headers = new Headers(init.headers);
    // `client.with` keeps this function, also for another site or key.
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

  // Never aborted: a code is good only once.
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

  // Made ahead of time, since WebKit opens no window after an `await`.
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
    // Asked for only when someone waits for it, since the widgets' first request tells the same.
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
      // A key is dropped even if the server is away. Only the server can drop its cookie.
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
