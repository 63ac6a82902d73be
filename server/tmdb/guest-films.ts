import { LRUCache } from "lru-cache";
import type { MissingFilm } from "../../protocol/release-list/film-list.js";
import { idsIn } from "../../protocol/titles/film-url.js";
import { LIMITS } from "../limits/limits.js";
import type { Film } from "./films.js";

/** What a title, id or URL turned out to be: a film on TMDB, a stored movie, or neither. */
export type GuestLookup = { film: Film } | { movieId: number } | MissingFilm;

const FRESH_MS = 3_600_000;

const keyOfId = (tmdbId: number): string => `tmdb ${tmdbId}`;

function keyOf(text: string): string {
  const tmdbId = idsIn(text)?.tmdb_id;
  return tmdbId ? keyOfId(tmdbId) : `text ${text.toLowerCase()}`;
}

/**
 * Remembers the films that guests' pages have asked for, in memory only. A post therefore costs one
 * lookup for each film in an hour, however many people read it. An outdated result is kept until a
 * newer one replaces it, so that lists and calendars outlast an outage of TMDB.
 */
export class GuestFilms {
  readonly #results = new LRUCache<string, { result: GuestLookup; fetchedAt: number }>({
    maxSize: LIMITS.guestFilmBytes,
    sizeCalculation: (entry, key) => JSON.stringify(entry).length + key.length + 100,
  });
  readonly #running = new Map<string, Promise<void>>();

  /** Returns the latest result for a text, however old it is. */
  get(text: string): GuestLookup | undefined {
    return this.#results.get(keyOf(text))?.result;
  }

  withId(tmdbId: number): Film | undefined {
    const result = this.#results.get(keyOfId(tmdbId))?.result;
    return result && "film" in result ? result.film : undefined;
  }

  /** Runs `lookUp`, unless the text has a fresh result or is being looked up already. */
  async refresh(text: string, lookUp: () => Promise<GuestLookup>): Promise<void> {
    const key = keyOf(text);
    if ((this.#results.get(key)?.fetchedAt ?? 0) > Date.now() - FRESH_MS) return;
    const running =
      this.#running.get(key) ??
      lookUp()
        .then((result) => this.#store(key, result))
        .finally(() => this.#running.delete(key));
    this.#running.set(key, running);
    await running;
  }

  #store(key: string, result: GuestLookup): void {
    const entry = { result, fetchedAt: Date.now() };
    this.#results.set(key, entry);
    // A list's page, calendar and reminder name the same film again, by its id.
    if ("film" in result) this.#results.set(keyOfId(result.film.movie.tmdb_id), entry);
  }
}
