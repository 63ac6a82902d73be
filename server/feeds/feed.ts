import { movieUrl } from "../../protocol/language/links.js";
import type { ListContent } from "../../protocol/release-list/look-list.js";
import type { Look } from "../../protocol/release-list/looks.js";
import { tmdbUrl } from "../../protocol/titles/film-url.js";
import type { Release } from "../../protocol/types.js";
import type { RevisedRelease } from "../catalogue/releases.js";
import type { Translator } from "../language/translator.js";

export interface Feed extends ListContent {
  t: Translator;
  /**
   * The requested language. If unset, films have their stored titles and other text is in English.
   */
  language?: string;
  title: string;
  siteUrl: string;
  /**
   * The feed's URL without the feed key, so that the id stays the same when the key is replaced.
   */
  id: string;
  selfUrl: string;
  /** The same releases with their revision numbers, which only calendars need. */
  entries: RevisedRelease[];
  /** When the feed began, which is its date until it has an entry. */
  createdAt?: string;
  /** Number of days before each event at which a calendar shows a reminder. */
  alarmDays?: number;
  show?: string[];
  look?: Look;
  /** Accent colour, as six hex digits. */
  accent?: string;
  /** When the releases' states expire, in milliseconds since the epoch. */
  statesEndAt?: number;
  theme?: "light" | "dark";
  /** Set when the feed is published as a static file, with no server to link to. */
  published?: { limit: number; creditUrl: string };
  /** Response headers, such as the `Link` to the next page. */
  headers: Record<string, string>;
}

/**
 * Returns an id that stays the same when the date changes or the server moves. The creation time
 * prevents collisions between servers. A release that is not stored has only its fields to go by.
 */
export const stableId = ({
  id,
  created_at,
  movie,
  region,
  format,
  released_on,
}: Release): string =>
  id
    ? `release-${id}-${Date.parse(created_at)}`
    : `tmdb-${movie.tmdb_id}-${region}-${format}-${released_on}`;

export const headline = (t: Translator, release: Release): string =>
  `${release.movie.title} (${t.format(release)})`;

/**
 * Returns the URL of a film's page on this server or, for static files and unstored films, on TMDB or IMDb. The
 * fallback is the site URL, which may be "".
 */
export function linkTo({ t, siteUrl, published }: Feed, release: Release): string {
  if (!published && release.movie_id) return movieUrl(t, siteUrl, release.movie_id, release.region);
  const { tmdb_id, imdb_id } = release.movie;
  if (tmdb_id) return tmdbUrl(tmdb_id);
  return imdb_id ? `https://www.imdb.com/title/${imdb_id}/` : siteUrl;
}
