import type { Overview } from "../../protocol/types.js";
import type { MovieListClient } from "../client-types.js";
import type { OverviewQuery } from "../interests.js";
import type { Intent } from "./login.js";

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
  /** The country whose dates the visitor was shown, such as "GB". A new account starts with it. */
  region?: string | undefined;
}

/** The person viewing this page, and their login state on one server. */
export interface Visitor {
  /** A client that authenticates as the visitor. The page's widgets and stores show what it changes. */
  readonly client: MovieListClient;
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
