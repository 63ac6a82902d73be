import type { FollowedFilm, NewsItem } from "../../sdk/index.js";
import type { LiveState } from "../../sdk/store/live-account.js";

/** The action to resume after a login. These field names are stored, so they must not change. */
export interface LoginIntent {
  typed?: string;
  follow?: number;
  followTitle?: string;
  /** Several films, each a movie id or a text to look up. */
  followAll?: (number | string)[];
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
  /** The length of the whole list. Set only in a preview, which has just the first films. */
  filmCount?: number;
}

/** The values that all widgets on a page share, whichever bundle they come from. */
export interface PageValues {
  intent?: LoginIntent;
  /** The country of a logged-out visitor. */
  guestRegion?: string;
  /** The email address of the visitor's last reminder request. It lasts for the visit only. */
  guestEmail?: string;
}

/** The details that were loaded with the account. At most one of the two is set. */
export interface LoadedDetails {
  /** Always the whole list, because the manager of release 1.2 reads it too. */
  details?: Details;
  preview?: Details;
}

/** An immutable snapshot of the account. Every update creates a new object. */
export type AccountState = Readonly<LiveState & PageValues & LoadedDetails>;
