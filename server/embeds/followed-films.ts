import { NEW_FOR_DAYS } from "../../protocol/releases/film-state.js";
import type { FollowedFilm } from "../../protocol/types.js";
import { addDays } from "../../protocol/util/days.js";
import { toMovie } from "../catalogue/movies.js";
import { matchingReleases, type ReleaseFilter } from "../catalogue/releases.js";
import { datesEverywhere, stateContextOf } from "../catalogue/states.js";
import { translateMovies } from "../catalogue/translate.js";
import { findRows, loadInBatches } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { followedPeopleIn } from "../interests/followed-people.js";
import { providersOf } from "../providers/offers.js";
import { groupBy } from "../util/group-by.js";

/**
 * Returns the ids of the user's films. A followed person contributes only recent and upcoming
 * films, because their whole filmography would swamp the list.
 */
async function listedIds(db: Queries, userId: number, filter: ReleaseFilter): Promise<number[]> {
  const { region, today } = stateContextOf(filter);
  const from = addDays(today, 1 - NEW_FOR_DAYS);
  const rows = await matchingReleases(db, { region, from, followerId: userId })
    .select("movie_id")
    .union(db.selectFrom("interests").select("movie_id").where("user_id", "=", userId))
    .execute();
  return rows.map(({ movie_id }) => movie_id);
}

async function describeFilms(
  db: Queries,
  userId: number,
  ids: number[],
  filter: ReleaseFilter,
): Promise<FollowedFilm[]> {
  const { region, today, t } = stateContextOf(filter);
  const rows = await db
    .selectFrom("movies")
    .selectAll()
    .where("id", "in", ids)
    .orderBy("id")
    .execute();
  const dates = await matchingReleases(db, { region })
    .select(["movie_id", "released_on", "format", "note", "url"])
    .where("movie_id", "in", ids)
    .orderBy("released_on")
    .orderBy("id")
    .execute();
  const credits = await followedPeopleIn(db, userId, ids);
  const providers = await providersOf(db, ids, region);
  const [datesOf, creditsOf] = [groupBy(dates, "movie_id"), groupBy(credits, "movie_id")];
  const abroad = await datesEverywhere(db, region ? ids.filter((id) => !datesOf.has(id)) : []);
  const checks = await findRows(db, "offer_checks", "movie_id", ids);
  const checkedIds = new Set(
    checks.flatMap((each) => (each.region === region ? each.movie_id : [])),
  );

  return (await translateMovies(db, rows, filter.language)).map((row) => {
    const { id, title, year, image_url, source, trailer_url, runtime } = toMovie(row);
    const releases = (datesOf.get(id) ?? []).map(({ movie_id: _, ...release }) => release);
    return {
      movie: { id, title, year, image_url, source, trailer_url, runtime },
      state: t.state({ year, releases, elsewhere: abroad.get(id) }, today),
      next: releases.find(({ released_on }) => released_on >= today) ?? null,
      people: (creditsOf.get(id) ?? []).map(({ id, name }) => ({ id, name })),
      providers: providers.get(id),
      ...(region && row.synced_at && !checkedIds.has(id) && { are_providers_pending: true }),
    };
  });
}

/**
 * Returns the films on a user's list, ordered by id. The ids in `inNews` are always included, so
 * that a film stays listed after its last date was withdrawn.
 */
export async function followedFilms(
  db: Queries,
  userId: number,
  filter: ReleaseFilter,
  inNews: number[],
): Promise<FollowedFilm[]> {
  const ids = [...new Set([...(await listedIds(db, userId, filter)), ...inNews])]
    .filter((id) => id === (filter.movieId ?? id))
    .sort((a, b) => a - b);
  return loadInBatches(ids, (batch) => describeFilms(db, userId, batch, filter));
}
