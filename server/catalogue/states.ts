import type { Day, FilmState, Release } from "../../protocol/types.js";
import { loadInBatches } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { type Translator, translatorFor } from "../language/translator.js";
import { today } from "../util/days.js";
import { groupBy } from "../util/group-by.js";
import { matchingReleases, type ReleaseFilter } from "./releases.js";

export interface StateContext {
  /** Region whose releases are considered, or undefined for all regions. */
  region: string | undefined;
  today: Day;
  t: Translator;
}

/**
 * Returns the region, day and language of a list's reader. The day defaults to the list's first
 * day.
 */
export const stateContextOf = (
  { region, from, language }: ReleaseFilter,
  day = from,
): StateContext => ({
  region,
  today: day ?? today(),
  t: translatorFor(language),
});

/** Returns each film's release state, keyed by movie id. */
export async function statesOf(
  db: Queries,
  movies: { id: number; year: number | null }[],
  { region, today, t }: StateContext,
): Promise<Map<number, FilmState>> {
  const dates = matchingReleases(db, { region }).select(["movie_id", "released_on", "format"]);
  const ids = movies.map(({ id }) => id);
  const rows = await loadInBatches(ids, (batch) => dates.where("movie_id", "in", batch).execute());
  const byMovie = groupBy(rows, "movie_id");
  const abroad = await datesEverywhere(db, region ? ids.filter((id) => !byMovie.has(id)) : []);
  return new Map(
    movies.map(({ id, year }) => [
      id,
      t.state({ year, releases: byMovie.get(id) ?? [], elsewhere: abroad.get(id) }, today),
    ]),
  );
}

/** Returns the films' dates in all countries, keyed by movie id. */
export async function datesEverywhere(db: Queries, ids: number[]) {
  const dates = db.selectFrom("releases").select(["movie_id", "released_on", "region"]);
  const rows = await loadInBatches(ids, (batch) => dates.where("movie_id", "in", batch).execute());
  return groupBy(rows, "movie_id");
}

export async function withStates<T extends Release>(
  db: Queries,
  releases: T[],
  context: StateContext,
): Promise<T[]> {
  const movies = releases.map(({ movie }) => movie);
  const states = await statesOf(db, movies, context);
  return releases.map((release) => ({ ...release, state: states.get(release.movie_id) }));
}
