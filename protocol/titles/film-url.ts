// Parses an IMDb id, or a film's URL on IMDb, TMDB or Letterboxd. URLs are never fetched.

export interface FilmIds {
  imdb_id?: string;
  tmdb_id?: number;
}

const pathOn = (host: string, path: string): RegExp =>
  new RegExp(`^(?:https?://)?(?:\\w+\\.)?${host}/(?:[\\w-]+/)?${path}(?:[/?#-]|$)`, "i");

const IMDB = pathOn("imdb\\.com", "title/(tt\\d{1,18})");
const TMDB = pathOn("(?:themoviedb|tmdb)\\.org", "movie/(\\d{1,9})");
const LETTERBOXD = pathOn("letterboxd\\.com", "film/([\\w-]+)");

export function idsIn(typed: string): FilmIds | undefined {
  const text = typed.trim();
  const imdb_id = /^tt\d{5,18}$/i.test(text) ? text : IMDB.exec(text)?.[1];
  if (imdb_id) return { imdb_id: imdb_id.toLowerCase() };
  const tmdb_id = Number(TMDB.exec(text)?.[1]);
  return tmdb_id ? { tmdb_id } : undefined;
}

/** Returns the slug of a Letterboxd URL as words ("dune 2021"), and any other text unchanged. */
export const titleIn = (typed: string): string =>
  LETTERBOXD.exec(typed.trim())?.[1]?.replaceAll("-", " ") ?? typed;

export const tmdbUrl = (id: number): string => `https://www.themoviedb.org/movie/${id}`;

/**
 * Returns the address that names exactly one film wherever a title is accepted: its page on the
 * server, or on TMDB if the server has not stored it.
 */
export const filmAddress = (
  siteUrl: string,
  { movie_id, tmdb_id }: { movie_id?: number | null; tmdb_id?: number | null },
): string => (movie_id ? `${siteUrl}/movies/${movie_id}` : tmdbUrl(tmdb_id ?? 0));

/** Shortens the address of a film's page on this server to its path, which outlasts a change of host. */
export const withoutSite = (siteUrl: string, text: string): string =>
  text.startsWith(`${siteUrl}/movies/`) ? text.slice(siteUrl.length) : text;

/** Returns the movie id in the address or the path of a film's page on this server. */
export function ownIdIn(siteUrl: string, text: string): number | undefined {
  const digits = /^\/movies\/(\d+)/.exec(withoutSite(siteUrl, text))?.[1];
  return digits ? Math.min(Number(digits), Number.MAX_SAFE_INTEGER) : undefined;
}
