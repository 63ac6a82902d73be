import { NEW_FOR_DAYS } from "../../protocol/releases/film-state.js";
import { MAX_FILMS_WITHOUT_PREVIEW, previewIds } from "../../protocol/releases/list-preview.js";
import type { FollowedFilm, Interest, Overview } from "../../protocol/types.js";
import { addDays } from "../../protocol/util/days.js";
import { toMovie } from "../catalogue/movies.js";
import { matchingReleases, type ReleaseFilter } from "../catalogue/releases.js";
import { datesEverywhere, stateContextOf, statesOf } from "../catalogue/states.js";
import { translateMovies } from "../catalogue/translate.js";
import { findRows, loadInBatches } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { followedPeopleIn } from "../interests/followed-people.js";
import { providersOf } from "../providers/offers.js";
import { groupBy } from "../util/group-by.js";

interface ListRequest {
  filter: ReleaseFilter;
  /** All of the user's interests, oldest first. */
  interests: Interest[];
  /** Films that are always included, so that one stays listed after its last date was withdrawn. */
  inNews: number[];
  /** Whether a long list may be cut down to a preview. */
  allowsPreview: boolean;
}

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

/** Returns the ids of a preview's films. Loads only what decides their order. */
async function choosePreview(
  db: Queries,
  ids: number[],
  { filter, interests, inNews }: ListRequest,
): Promise<Set<number>> {
  const direct = interests.map(({ movie_id, movie_title, movie_year }) => ({
    id: movie_id,
    title: movie_title,
    year: movie_year ?? null,
  }));
  const directIds = new Set(direct.map(({ id }) => id));
  const others = await findRows(
    db,
    "movies",
    "id",
    ids.filter((id) => !directIds.has(id)),
  );
  const movies = [...direct, ...(await translateMovies(db, others, filter.language))];
  const states = await statesOf(db, movies, stateContextOf(filter));
  const films = movies.map(({ id, title, year }) => ({
    id,
    name: title,
    year,
    state: states.get(id),
  }));
  return previewIds(films, interests, inNews);
}

/** Returns the films on a user's list, ordered by id, and the interests that go with them. */
export async function followedFilms(
  db: Queries,
  userId: number,
  request: ListRequest,
): Promise<Pick<Overview, "interests" | "films" | "film_count">> {
  const { filter, interests, inNews, allowsPreview } = request;
  const ids = [...new Set([...(await listedIds(db, userId, filter)), ...inNews])]
    .filter((id) => id === (filter.movieId ?? id))
    .sort((a, b) => a - b);
  const describe = (wanted: number[]) =>
    loadInBatches(wanted, (batch) => describeFilms(db, userId, batch, filter));
  if (!allowsPreview || ids.length <= MAX_FILMS_WITHOUT_PREVIEW)
    return { interests, films: await describe(ids) };
  const chosen = await choosePreview(db, ids, request);
  return {
    interests: interests.filter(({ movie_id }) => chosen.has(movie_id)),
    films: await describe(ids.filter((id) => chosen.has(id))),
    film_count: ids.length,
  };
}
