import type { Look } from "../../protocol/release-list/looks.js";
import type { Release } from "../../protocol/types.js";
import type { RevisedRelease } from "../catalogue/releases.js";
import { withLanguage } from "../language/links.js";
import type { Translator } from "../language/translator.js";

export interface Feed {
  t: Translator;
  /** As it was asked for. Without one, films have the server's titles and the words are English. */
  language?: string;
  title: string;
  siteUrl: string;
  /** Its address with no secret, which stays the same when a key is replaced. */
  id: string;
  selfUrl: string;
  releases: Release[];
  /** The same releases, with what only a calendar needs. */
  entries: RevisedRelease[];
  /** A calendar reminds of each event so many days before. */
  alarmDays?: number;
  show?: string[];
  look?: Look;
  /** Six hex digits. */
  accent?: string;
  /** When the releases' states stop being true, in milliseconds. */
  statesEndAt?: number;
  theme?: "light" | "dark";
  /** Set for static files, which have no server behind them. */
  published?: { limit: number; creditUrl: string };
  /** The Link to the next page, if there is one. */
  headers: Record<string, string>;
}

/** Outlives a moved date and a moved server. The creation time keeps two servers' ids apart. */
export const stableId = (release: Release): string =>
  `release-${release.id}-${Date.parse(release.created_at)}`;

export const headline = (t: Translator, release: Release): string =>
  `${release.movie.title} (${t.format(release)})`;

export const movieUrl = (t: Translator, siteUrl: string, movieId: number): string =>
  withLanguage(`${siteUrl}/movies/${movieId}`, t);

/** A film's page: ours, or for static files its page at TMDB or IMDb. It may be "". */
export function linkTo({ t, siteUrl, published }: Feed, release: Release): string {
  if (!published) return movieUrl(t, siteUrl, release.movie_id);
  const { tmdb_id, imdb_id } = release.movie;
  if (tmdb_id) return `https://www.themoviedb.org/movie/${tmdb_id}`;
  return imdb_id ? `https://www.imdb.com/title/${imdb_id}/` : siteUrl;
}
