// Looks films up on TMDB for a guest, without storing them.

import type { Context } from "hono";
import { idsIn, titleIn } from "../../protocol/titles/film-url.js";
import type { MovieSuggestion } from "../../protocol/types.js";
import { inParallel, unlessAborted } from "../background/tasks.js";
import type { Queries } from "../database/schema.js";
import { clientAddress } from "../http/origin.js";
import { suggestionFor } from "../tmdb/choices.js";
import { filmWithImdbId } from "../tmdb/film-search.js";
import { fetchFilm } from "../tmdb/films.js";
import type { GuestLookup } from "../tmdb/guest-films.js";
import type { Source } from "../tmdb/source.js";
import { choicesMatchingText } from "./find-movie.js";
import { ifAvailable, LOOKUP_CONCURRENCY } from "./lookups.js";

export const MAX_CANDIDATES = 10;

/** How long to wait for TMDB when every film has an older result to fall back on. */
const REFRESH_WAIT_MS = 1000;

async function filmsMatchingText(
  db: Queries,
  tmdb: Source,
  text: string,
): Promise<MovieSuggestion[]> {
  const imdbId = idsIn(text)?.imdb_id;
  if (!imdbId)
    return (await choicesMatchingText(db, tmdb, titleIn(text))).map(({ suggestion }) => suggestion);
  const film = await filmWithImdbId(tmdb, imdbId);
  return film ? [await suggestionFor(db, film)] : [];
}

async function lookUp(db: Queries, tmdb: Source, text: string): Promise<GuestLookup> {
  const givenId = idsIn(text)?.tmdb_id;
  const found = givenId ? [] : await filmsMatchingText(db, tmdb, text);
  const [only, another] = found;
  if (another) return { error: "ambiguous", candidates: found.slice(0, MAX_CANDIDATES) };
  if (only?.movie_id) return { movieId: only.movie_id };
  const tmdbId = givenId ?? only?.tmdb_id;
  const film = tmdbId && (await fetchFilm(tmdb, tmdbId));
  return film ? { film } : { error: "no_match" };
}

/**
 * Returns each text's result, after waiting for TMDB for at most `waitMs`. Lookups that take longer
 * continue in the background, so that the next request has them.
 */
export async function lookUpForGuest(
  c: Context,
  texts: string[],
  waitMs: number,
): Promise<Map<string, GuestLookup>> {
  const lookups = c.var.tmdb?.lookups;
  if (!lookups || texts.length === 0)
    return new Map(texts.map((text) => [text, { error: "no_match" }]));
  const { guestFilms } = lookups;
  const ip = clientAddress(c);
  const refreshing = inParallel(texts, LOOKUP_CONCURRENCY, (text) =>
    ifAvailable(
      lookups.refreshForGuest(ip, text, (tmdb) => lookUp(c.var.database.read, tmdb, text)),
    ),
  );
  lookups.later(refreshing);
  const hasOlderResults = texts.every((text) => guestFilms.get(text));
  const deadline = AbortSignal.timeout(hasOlderResults ? REFRESH_WAIT_MS : waitMs);
  // `later` logs a failure, and here it only leaves films unavailable.
  await unlessAborted(refreshing, deadline).catch(() => {});
  return new Map(texts.map((text) => [text, guestFilms.get(text) ?? { error: "unavailable" }]));
}
