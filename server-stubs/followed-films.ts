import { NEW_FOR_DAYS } from "../protocol/releases/film-state.js";
import { MAX_FILMS_WITHOUT_PREVIEW, previewIds } from "../protocol/releases/list-preview.js";
import type { FollowedFilm, Interest, Overview } from "../protocol/types.js";
import { addDays } from "../protocol/util/days.js";
import type { Call } from "./call.js";
import { stateFor } from "./film-state.js";
import { providersOf } from "./offers.js";
import type { InterestRecord } from "./records.js";
import { isInRegion } from "./release-list.js";

/**
 * Returns the films that the user follows directly, the recent or upcoming films of the people they
 * follow, and the films whose ids are in `inNews`.
 */
export function followedFilms(
  call: Call,
  userId: number,
  region: string,
  inNews: number[],
): FollowedFilm[] {
  const { records } = call;
  const { today } = records;
  const idsIn = (rows: InterestRecord[]) =>
    new Set(rows.filter(({ user_id }) => user_id === userId).map(({ followed }) => followed));
  const [movieIds, personIds] = [
    idsIn(records.interests.rows),
    idsIn(records.personInterests.rows),
  ];
  const followedPeople = records.people.rows.filter(({ id }) => personIds.has(id));
  const dated = records.datedReleases().filter((release) => isInRegion(region, release));

  return records.movies.rows.flatMap(
    ({ id, title, year, image_url, source, trailer_url, runtime }) => {
      const people = followedPeople
        .filter((person) =>
          records.roles.rows.some((role) => role.person_id === person.id && role.movie_id === id),
        )
        .map(({ id, name }) => ({ id, name }));
      const releases = dated
        .filter(({ movie_id }) => movie_id === id)
        .map(({ released_on, format, note, url }) => ({ released_on, format, note, url }));
      const isCurrent = releases.some((each) => each.released_on > addDays(today, -NEW_FOR_DAYS));
      if (!(movieIds.has(id) || inNews.includes(id) || (people.length > 0 && isCurrent))) return [];
      return {
        movie: { id, title, year, image_url, source, trailer_url, runtime },
        state: stateFor(call, { id, year, releases }, today),
        next: releases.find(({ released_on }) => released_on >= today) ?? null,
        people,
        providers: providersOf(records, id, region),
      };
    },
  );
}

/** Returns the overview's fields that differ in a preview, or undefined if the list is sent whole. */
export function previewOf(
  films: FollowedFilm[],
  interests: Interest[],
  inNews: number[],
): Partial<Overview> | undefined {
  if (films.length <= MAX_FILMS_WITHOUT_PREVIEW) return undefined;
  const sortable = films.map(({ movie: { id, title, year }, state }) => ({
    id,
    name: title,
    year,
    state,
  }));
  const chosen = previewIds(sortable, interests, inNews);
  return {
    interests: interests.filter(({ movie_id }) => chosen.has(movie_id)),
    films: films.filter(({ movie }) => chosen.has(movie.id)),
    film_count: films.length,
  };
}
