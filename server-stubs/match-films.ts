// Finds the films that a page names by title, id or URL, for follow buttons and bloggers' lists.

import type { FoundFilm, MissingFilm } from "../protocol/release-list/film-list.js";
import { idsIn, ownIdIn, titleIn } from "../protocol/titles/film-url.js";
import { type Candidate, moviesMatchingText } from "../protocol/titles/which-film.js";
import type { Day, Movie, MovieFields, Release } from "../protocol/types.js";
import { addDays } from "../protocol/util/days.js";
import * as rules from "../protocol/validation/rules.js";
import { toSuggestion } from "../protocol/watchlists/watchlist.js";
import type { Call } from "./call.js";
import { stateFor } from "./film-state.js";
import type { Offer } from "./offer-records.js";
import { offersOf, toOffer } from "./offers.js";
import { QueryParser } from "./query-parser.js";
import { BLANK_MOVIE, storedDate } from "./records.js";
import { isInRegion } from "./release-list.js";
import { hasIds } from "./targets.js";
import { tmdbCandidates } from "./tmdb.js";

const MAX_CANDIDATES = 10;
const EPOCH = new Date(0).toISOString();
const UNSTORED = { id: 0, created_at: EPOCH, updated_at: EPOCH };

export interface DatedFilm extends FoundFilm {
  /** The film's releases in the region, including past ones, soonest first. */
  releases: Release[];
  offers: Offer[];
}

/**
 * Returns the `today` parameter if it is within one day of the UTC date, or of the date from
 * `setToday`. Otherwise returns the stubs' own day.
 */
export function readersDay({ query, records }: Call): Day {
  const today = new QueryParser(query).read("today", rules.day);
  const near = records.fixedToday ?? new Date().toISOString().slice(0, 10);
  return today && today >= addDays(near, -1) && today <= addDays(near, 1) ? today : records.today;
}

/** Returns the one film that a text names, undefined if there is none, or else the candidates. */
function onlyMatch<Film extends MovieFields & Candidate & { id: number }>(
  films: Film[],
  text: string,
  areAtTmdb = false,
): Film | MissingFilm | undefined {
  const ids = idsIn(text);
  const matches = ids
    ? films.filter((film) => hasIds(film, ids))
    : moviesMatchingText(films, titleIn(text));
  if (matches.length < 2) return matches[0];
  const candidates = matches
    .toSorted((a, b) => a.id - b.id)
    .slice(0, MAX_CANDIDATES)
    .map((film) => ({ ...toSuggestion(film), ...(areAtTmdb && { movie_id: null }) }));
  return { error: "ambiguous", candidates };
}

/** Looks for a film in the catalogue. Returns undefined for a text that TMDB may still know. */
export function matchInCatalogue(
  call: Call,
  wanted: string | number,
): Movie | MissingFilm | undefined {
  const { records, site } = call;
  const id = typeof wanted === "number" ? wanted : ownIdIn(site, wanted);
  const match = id === undefined ? onlyMatch(records.candidates(), `${wanted}`) : { id };
  if (!match) return records.hasLookups ? undefined : { error: "no_match" };
  return "error" in match ? match : (records.movies.find(match.id) ?? { error: "no_match" });
}

export function matchFilm(
  call: Call,
  wanted: string | number,
  region: string,
  today: Day,
): DatedFilm | MissingFilm {
  const { records } = call;
  function describe(movie: Movie, everywhere: Release[], offers: Offer[]): DatedFilm {
    const releases = everywhere.filter((release) => isInRegion(region, release));
    return {
      movie,
      releases,
      offers,
      next: releases.find(({ released_on }) => released_on >= today) ?? null,
      state: stateFor(call, { year: movie.year, releases, elsewhere: everywhere }, today),
    };
  }

  const own = matchInCatalogue(call, wanted);
  if (own && "error" in own) return own;
  if (own) {
    const releases = records.datedReleases().filter(({ movie_id }) => movie_id === own.id);
    return describe(own, releases, offersOf(records, own.id));
  }
  if (records.isTmdbUnavailable) return { error: "unavailable" };
  const film = onlyMatch(tmdbCandidates(records), `${wanted}`, true) ?? { error: "no_match" };
  if ("error" in film) return film;
  const { releases = [], offers = [], upcoming: _upcoming, ...fields } = film;
  const movie: Movie = { ...BLANK_MOVIE, ...fields, ...UNSTORED, source: "tmdb" };
  const dates = releases.map((date) => ({ ...UNSTORED, movie_id: 0, ...storedDate(date), movie }));
  dates.sort((a, b) => a.released_on.localeCompare(b.released_on));
  return describe(
    movie,
    dates,
    offers.map((offer) => toOffer(records, offer)),
  );
}
