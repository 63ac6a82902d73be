import { allRegions } from "../../protocol/language/regions.js";
import type { Movie, Person } from "../../protocol/types.js";
import { optional, wholeNumber } from "../../protocol/validation/rules.js";
import type { Call, Routes } from "../call.js";
import { readFields } from "../fields.js";
import { releasePage } from "../release-list.js";
import { invalid, json, notFound } from "../responses.js";
import { search } from "../search.js";
import { visibleMovies, visiblePeople } from "../visibility.js";

function list<T>(call: Call, load: () => T[], linkParameters?: object): Response {
  const [shown, headers] = call.page(load, linkParameters);
  return json(shown, 200, headers);
}

function searchResponse(call: Call, all: (Movie | Person)[], language = ""): Response {
  const query = call.query.get("query")?.trim() ?? "";
  const only = call.query.get("only") ?? "";
  return list(call, () => (query ? search(call.records, all, query, only) : all), {
    query,
    only,
    language,
  });
}

const movieOf = ({ records, id }: Call): Movie => records.movies.find(id) ?? notFound("movie");

function castOf({ records: { movies, roles, people } }: Call, movieId: number) {
  if (!movies.find(movieId)) notFound("movie");
  const cast = roles.rows.filter(({ movie_id }) => movie_id === movieId);
  return cast.map((role) => ({ ...role, person: people.find(role.person_id) }));
}

/** Returns a person's roles with their movies, newest movie first. */
function creditsOf(call: Call, personId: number) {
  const person = call.records.people.find(personId) ?? notFound("person");
  const movies = new Map(visibleMovies(call).map((movie) => [movie.id, movie]));
  const newest = (role: { movie?: Movie }) => role.movie?.year ?? Number.MAX_SAFE_INTEGER;
  return call.records.roles.rows
    .filter((role) => role.person_id === personId && movies.has(role.movie_id))
    .map((role) => ({ ...role, person, movie: movies.get(role.movie_id) }))
    .sort((a, b) => newest(b) - newest(a));
}

const ROLE_QUERY = { movie_id: optional(wholeNumber(1)), person_id: optional(wholeNumber(1)) };

function rolesByQuery(call: Call): Response {
  const { movie_id, person_id } = readFields(Object.fromEntries(call.query), ROLE_QUERY, {
    abortEarly: true,
  });
  function load() {
    const cast = movie_id && castOf(call, movie_id);
    const credits = person_id && creditsOf(call, person_id);
    if (cast) return cast.filter((role) => !person_id || role.person_id === person_id);
    return credits || invalid({ movie_id: ["or person must be given, as movie_id or person_id"] });
  }
  return list(call, load, { movie_id, person_id, language: call.readLanguage() });
}

export const catalogueRoutes: Routes = {
  "/regions.json": { GET: () => json(allRegions()) },
  "/movies.json": { GET: (call) => searchResponse(call, visibleMovies(call), call.readLanguage()) },
  "/people.json": { GET: (call) => searchResponse(call, visiblePeople(call)) },
  "/people/:id/roles.json": {
    GET: (call) => list(call, () => creditsOf(call, call.id), { language: call.readLanguage() }),
  },
  "/movies/:id/releases.json": {
    GET(call) {
      const load = () => {
        const { id } = movieOf(call);
        return call.records.datedReleases().filter(({ movie_id }) => movie_id === id);
      };
      const [shown, headers] = releasePage(call, load, { isSingleMovie: true });
      return json(shown, 200, headers);
    },
  },
  "/movies/:id/roles.json": { GET: (call) => list(call, () => castOf(call, call.id)) },
  "/roles.json": { GET: rolesByQuery },
};
