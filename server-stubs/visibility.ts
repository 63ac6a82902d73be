// In lists and searches, an unlisted movie or person is visible only to followers and
// administrators.
import type { Movie, Person } from "../protocol/types.js";
import type { Call } from "./call.js";
import type { InterestRecord } from "./records.js";

function followedIds(call: Call, interests: InterestRecord[]): Set<number> {
  const userId = call.findUser()?.id;
  return new Set(
    interests.flatMap(({ user_id, followed }) => (user_id === userId ? followed : [])),
  );
}

export function visibleMovies(call: Call): Movie[] {
  const { movies, roles, interests, personInterests, unlistedIds } = call.records;
  if (call.isAdmin) return movies.rows;
  const followed = followedIds(call, interests.rows);
  const people = followedIds(call, personInterests.rows);
  for (const role of roles.rows) if (people.has(role.person_id)) followed.add(role.movie_id);
  return movies.rows.filter(({ id }) => !unlistedIds.has(id) || followed.has(id));
}

/**
 * People whom the operator added are public. A person from TMDB is visible only to their followers,
 * or through a role in a visible movie.
 */
export function visiblePeople(call: Call): Person[] {
  const { people, roles, personInterests, personIdsByTmdbId } = call.records;
  if (call.isAdmin) return people.rows;
  const fromTmdb = new Set(personIdsByTmdbId.values());
  const movieIds = new Set(visibleMovies(call).map(({ id }) => id));
  const shown = followedIds(call, personInterests.rows);
  for (const role of roles.rows) if (movieIds.has(role.movie_id)) shown.add(role.person_id);
  return people.rows.filter(({ id }) => !fromTmdb.has(id) || shown.has(id));
}
