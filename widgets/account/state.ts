import type {
  CurrentUser,
  FollowedFilm,
  Interest,
  NewsItem,
  PersonInterest,
  ServerFacts,
} from "../../sdk/index.js";

/** The action to resume after a login. These field names are stored, so they must not change. */
export interface LoginIntent {
  typed?: string;
  follow?: number;
  followTitle?: string;
}

/** A followed film. Servers before 1.2 omit `state`, and 1.0 servers also omit `people`. */
export type KnownFilm = Pick<FollowedFilm, "movie"> & Partial<FollowedFilm>;

/** The films and news that the manager shows, with the region and ids that they were loaded for. */
export interface Details {
  region: string | undefined;
  movieIds: readonly number[];
  personIds: readonly number[];
  /** The country of the dates, even if the server chose it. */
  shownRegion?: string | null;
  films: readonly KnownFilm[];
  news: readonly NewsItem[];
}

/** An immutable snapshot of the account. Every update creates a new object. */
export type AccountState = Readonly<{
  /** Undefined until the server has responded. */
  isLoggedIn?: boolean;
  /** Undefined on a classic server, which supports only the list of movies. */
  user?: CurrentUser;
  /** Newest first, as is `personInterests`. */
  interests: Interest[];
  personInterests: PersonInterest[];
  details?: Details;
  intent?: LoginIntent;
  /** The URL of the login that is in progress in a popup window. */
  loginWindow?: string;
  hasLoginFailed?: boolean;
  /** The server's capabilities. Undefined for servers before 1.2. */
  server?: ServerFacts;
  /** The country of a logged-out visitor. */
  guestRegion?: string;
  /** The email address of the visitor's last reminder request. It is held in memory only. */
  guestEmail?: string;
}>;

export type AccountEvent = "login" | "logout" | "change";

export const NO_ACCOUNT: AccountState = {
  isLoggedIn: undefined,
  user: undefined,
  interests: [],
  personInterests: [],
  details: undefined,
};
