import type { Day, FilmState, Release } from "../../protocol/types.js";
import { inBatches } from "../database/records.js";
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
  const states = new Map<number, FilmState>();
  for (const batch of inBatches(movies)) {
    const ids = batch.map(({ id }) => id);
    const rows = await matchingReleases(db, { region })
      .select(["movie_id", "released_on", "format"])
      .where("movie_id", "in", ids)
      .execute();
    const byMovie = groupBy(rows, "movie_id");
    for (const { id, year } of batch)
      states.set(id, t.state({ year, releases: byMovie.get(id) ?? [] }, today));
  }
  return states;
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
