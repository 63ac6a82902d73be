import type { Context } from "hono";
import * as v from "valibot";
import type * as Wire from "../../protocol/types.js";
import { remove } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { ValidationError } from "../errors/errors.js";
import { unlessBlank, wholeNumber } from "../errors/validation.js";
import { loadPage, type Paging, pagingQuery, searchQuery } from "../http/paging.js";
import { pathId } from "../http/router.js";
import { addMovie, deletePerson, editMovie, editPerson } from "./edits.js";
import type { ListedResource, Resource } from "./handlers.js";
import { findMovie, listMovies } from "./movies.js";
import { createPerson, findPerson, listPeople } from "./people.js";
import { createRelease, deleteRelease, updateRelease } from "./release-changes.js";
import { loadReleasePage } from "./release-page.js";
import { type ListQuery, languageQuery, toFilter } from "./release-query.js";
import { type datedFields, findRelease, type releaseFields } from "./releases.js";
import { createRole, creditsOf, deleteRole, findRole, listRoles, updateRole } from "./roles.js";
import type { Viewer } from "./visibility.js";

export const movieSearch = v.object({
  ...searchQuery.entries,
  only: unlessBlank(v.literal("titles", 'must be "titles"')),
  ...languageQuery.entries,
});

export const roleQuery = v.object({
  movie_id: unlessBlank(wholeNumber(1)),
  person_id: unlessBlank(wholeNumber(1)),
  ...languageQuery.entries,
  ...pagingQuery.entries,
});

export const creditQuery = v.object({ ...languageQuery.entries, ...pagingQuery.entries });

type Search = Paging & { query: string };

const urlOf = (c: Context): string => c.var.site.url + c.req.path;

/** Returns the movie id from a nested route's path. Throws a 404 if there is no such movie. */
const parentMovieId = async (db: Queries, c: Context): Promise<number> =>
  (await findMovie(db, pathId(c, "movie_id"))).id;

export const MOVIES: ListedResource<
  Wire.Movie,
  Wire.MovieFields,
  v.InferOutput<typeof movieSearch>
> = {
  name: "movie",
  list: (c, search, viewer) =>
    loadPage(urlOf(c), search, (window) =>
      listMovies(c.var.database, search.query, window, { ...search, viewer }),
    ),
  find: (db, c, language) => findMovie(db, pathId(c), language),
  create: addMovie,
  update: editMovie,
  destroy: (db, { id }) => remove(db, "movies", id),
};

export const PEOPLE: ListedResource<Wire.Person, Wire.PersonFields, Search> = {
  name: "person",
  list: (c, search, viewer) =>
    loadPage(urlOf(c), search, (window) =>
      listPeople(c.var.database, search.query, window, viewer),
    ),
  find: (db, c) => findPerson(db, pathId(c)),
  create: createPerson,
  update: editPerson,
  destroy: deletePerson,
};

export const RELEASES: Resource<Wire.Release, v.InferOutput<typeof releaseFields>> = {
  name: "release",
  find: (db, c, language) => findRelease(db, pathId(c), undefined, language),
  create: createRelease,
  update: updateRelease,
  destroy: deleteRelease,
};

export const MOVIE_RELEASES: ListedResource<
  Wire.Release,
  v.InferOutput<typeof datedFields>,
  ListQuery
> = {
  name: "release",
  async list(c, query) {
    const { read } = c.var.database;
    const filter = { ...(await toFilter(read, query, {})), movieId: await parentMovieId(read, c) };
    const { records, headers } = await loadReleasePage(read, urlOf(c), query, filter);
    return { records: records.map(({ release }) => release), headers };
  },
  find: (db, c, language) => findRelease(db, pathId(c), pathId(c, "movie_id"), language),
  create: async (db, fields, c) =>
    createRelease(db, { ...fields, movie_id: await parentMovieId(db, c) }),
  update: updateRelease,
  destroy: deleteRelease,
};

export const ROLES: ListedResource<Wire.Role, Wire.RoleFields, Paging> = {
  name: "role",
  async list(c, paging) {
    const { read } = c.var.database;
    const movie_id = await parentMovieId(read, c);
    return loadPage(urlOf(c), paging, (window) => listRoles(read, { movie_id }, window));
  },
  find: (db, c) => findRole(db, pathId(c, "movie_id"), pathId(c)),
  create: async (db, fields, c) => createRole(db, await parentMovieId(db, c), fields),
  update: updateRole,
  destroy: deleteRole,
};

export const CREDITS = {
  name: "role",
  async list(c: Context, query: v.InferOutput<typeof creditQuery>, viewer: Viewer) {
    const { read } = c.var.database;
    const person = await findPerson(read, pathId(c));
    return loadPage(urlOf(c), query, (window) =>
      creditsOf(read, person, viewer, window, query.language),
    );
  },
};

/**
 * Roles by `movie_id` or `person_id`, as ActiveResource's `has_many :roles` requests them. A movie
 * requested by id is visible to everyone, as it is at its own URL.
 */
export const ROLES_BY_QUERY = {
  name: "role",
  async list(c: Context, query: v.InferOutput<typeof roleQuery>, viewer: Viewer) {
    const { read } = c.var.database;
    const movie = query.movie_id && (await findMovie(read, query.movie_id));
    const person = query.person_id && (await findPerson(read, query.person_id));
    return loadPage<Wire.Role>(urlOf(c), query, (window) => {
      if (movie) return listRoles(read, { movie_id: movie.id, person_id: query.person_id }, window);
      if (person) return creditsOf(read, person, viewer, window, query.language);
      throw new ValidationError({
        movie_id: ["or person must be given, as movie_id or person_id"],
      });
    });
  },
};
