import type {
  CurrentUser,
  FollowedFilm,
  Interest,
  NewsItem,
  PersonInterest,
  ServerFacts,
} from "../../sdk/index.js";

/** What the visitor was doing, kept over the login. It is stored under these names. */
export interface LoginIntent {
  typed?: string;
  follow?: number;
  followTitle?: string;
}

/** A server before 1.2 gives no state, and one of 1.0 no people. */
export type KnownFilm = Pick<FollowedFilm, "movie"> & Partial<FollowedFilm>;

/** What the manager shows beside the lists, and for which region, movies and people it was loaded. */
export interface Details {
  region: string | undefined;
  movieIds: readonly number[];
  personIds: readonly number[];
  /** The country of the dates, also where the server chose it. */
  shownRegion?: string | null;
  films: readonly KnownFilm[];
  news: readonly NewsItem[];
}

/** Never changed: each change makes a new one. */
export type AccountState = Readonly<{
  /** Undefined until the server has said. */
  isLoggedIn?: boolean;
  /** A classic server has none, and lacks all else but the list of movies. */
  user?: CurrentUser;
  /** Both newest first. */
  interests: Interest[];
  personInterests: PersonInterest[];
  details?: Details;
  intent?: LoginIntent;
  /** The address of a login that is going on in a window of its own. */
  loginWindow?: string;
  hasLoginFailed?: boolean;
  /** A server before 1.2 does not say. */
  server?: ServerFacts;
  /** The country of a visitor who is not logged in. */
  guestRegion?: string;
  /** The address that they last asked for a reminder with. It is kept only while the page is open. */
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
