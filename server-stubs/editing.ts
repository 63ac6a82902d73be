// How each kind of catalogue record is found, validated, stored and deleted.

import { BLANK_DATE, DEFAULT_FORMAT } from "../protocol/releases/release-fields.js";
import type { Movie, Person, Release, Role, Stored } from "../protocol/types.js";
import {
  DATE_FIELDS,
  MOVIE_FIELDS,
  PERSON_FIELDS,
  RELEASE_FIELDS,
  ROLE_FIELDS,
} from "../protocol/validation/fields.js";
import type { Rules } from "../protocol/validation/rules.js";
import type { Call } from "./call.js";
import { check } from "./fields.js";
import { BLANK_MOVIE, type Records } from "./records.js";
import { notFound } from "./responses.js";
import type { Table } from "./table.js";

export interface Editable<Row extends Stored> {
  name: string;
  rules: Rules;
  table(records: Records): Table<Row>;
  /** Returns the default values for a new record. */
  blank(call: Call): Omit<Row, keyof Stored>;
  find(call: Call): Row | undefined;
  /**
   * Throws a 422 if the row conflicts with other rows or refers to a missing one. `id` is undefined
   * for a new row.
   */
  verify?(records: Records, row: Omit<Row, keyof Stored>, id?: number): void;
  /** Runs after a record is created, updated or deleted. */
  changed?(records: Records, before: Row | undefined, after: Row | undefined): void;
  toJson?(records: Records, row: Row): object;
}

const parentId = ({ records, id }: Call): number =>
  (records.movies.find(id) ?? notFound("movie")).id;

const hasDuplicate = <Row extends Stored>(
  { rows }: Table<Row>,
  row: Omit<Row, keyof Stored>,
  id: number | undefined,
  ...fields: Exclude<keyof Row, keyof Stored>[]
): boolean =>
  rows.some((other) => other.id !== id && fields.every((field) => other[field] === row[field]));

export const MOVIES: Editable<Movie> = {
  name: "movie",
  rules: MOVIE_FIELDS,
  table: ({ movies }) => movies,
  blank: () => ({ title: "", ...BLANK_MOVIE }),
  find: ({ records, id }) => records.movies.find(id),
  verify({ movies }, movie, id) {
    for (const field of ["imdb_id", "tmdb_id"] as const)
      check({
        [field]:
          !!movie[field] && hasDuplicate(movies, movie, id, field) && "has already been taken",
      });
  },
  changed({ releases, roles, interests }, before, after) {
    if (after) return;
    releases.remove(({ movie_id }) => movie_id === before?.id);
    roles.remove(({ movie_id }) => movie_id === before?.id);
    interests.remove(({ followed }) => followed === before?.id);
  },
};

export const PEOPLE: Editable<Person> = {
  name: "person",
  rules: PERSON_FIELDS,
  table: ({ people }) => people,
  blank: () => ({ name: "", biography: null, image_url: null }),
  find: ({ records, id }) => records.people.find(id),
  changed({ roles, personInterests }, before, after) {
    if (after) return;
    roles.remove(({ person_id }) => person_id === before?.id);
    personInterests.remove(({ followed }) => followed === before?.id);
  },
};

export const RELEASES: Editable<Omit<Release, "movie">> = {
  name: "release",
  rules: RELEASE_FIELDS,
  table: ({ releases }) => releases,
  blank: () => ({ movie_id: 0, ...BLANK_DATE }),
  find: ({ records, id }) => records.releases.find(id),
  verify({ movies, releases }, release, id) {
    release.format ||= DEFAULT_FORMAT;
    check({ movie_id: !movies.find(release.movie_id) && "must exist" });
    const isTaken = hasDuplicate(
      releases,
      release,
      id,
      "movie_id",
      "released_on",
      "format",
      "region",
    );
    check({ released_on: isTaken && "is already a release of this movie in this format" });
  },
  changed: (records, before, after) => records.recordNews(before, after),
  toJson: ({ movies }, release) => ({ ...release, movie: movies.find(release.movie_id) }),
};

/** Finds the row with the path's second id, if it belongs to the movie with the first id. */
const ofMovie = <Row extends Stored & { movie_id: number }>(
  { rows }: Table<Row>,
  { id, innerId }: Call,
) => rows.find((row) => row.id === innerId && row.movie_id === id);

export const MOVIE_RELEASES: typeof RELEASES = {
  ...RELEASES,
  rules: DATE_FIELDS,
  blank: (call) => ({ movie_id: parentId(call), ...BLANK_DATE }),
  find: (call) => ofMovie(call.records.releases, call),
};

export const ROLES: Editable<Omit<Role, "person">> = {
  name: "role",
  rules: ROLE_FIELDS,
  table: ({ roles }) => roles,
  blank: (call) => ({ movie_id: parentId(call), person_id: 0, name: "" }),
  find: (call) => ofMovie(call.records.roles, call),
  verify({ people, roles }, role, id) {
    check({ person_id: !people.find(role.person_id) && "must exist" });
    check({
      name:
        hasDuplicate(roles, role, id, "movie_id", "person_id", "name") &&
        "is already this person's role in this movie",
    });
  },
  toJson: ({ people }, role) => ({ ...role, person: people.find(role.person_id) }),
};
