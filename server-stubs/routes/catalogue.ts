import { allRegions } from "../../protocol/regions.js";
import type { Movie, Person } from "../../protocol/types.js";
import { json, notFound } from "../answers.js";
import type { Call, Routes } from "../call.js";
import { releasePage } from "../release-list.js";
import { search } from "../search.js";

function list<T>(call: Call, load: () => T[], kept?: Record<string, string>): Response {
  const [shown, headers] = call.page(load, kept);
  return json(shown, 200, headers);
}

function searched(call: Call, all: (Movie | Person)[]): Response {
  const query = call.query.get("query")?.trim() ?? "";
  const only = call.query.get("only") ?? "";
  return list(call, () => (query ? search(call.records, all, query, only) : all), { query, only });
}

const movieOf = ({ records, id }: Call): Movie => records.movies.find(id) ?? notFound("movie");

export const catalogueRoutes: Routes = {
  "/regions.json": { GET: () => json(allRegions()) },
  "/movies.json": { GET: (call) => searched(call, call.records.movies.rows) },
  "/people.json": { GET: (call) => searched(call, call.records.people.rows) },
  "/people/:id/roles.json": {
    GET: (call) =>
      list(call, () => {
        const { roles, people, movies } = call.records;
        const person = people.find(call.id) ?? notFound("person");
        const newest = (role: { movie?: Movie }) => role.movie?.year ?? Number.MAX_SAFE_INTEGER;
        return roles.rows
          .filter(({ person_id }) => person_id === person.id)
          .map((role) => ({ ...role, person, movie: movies.find(role.movie_id) }))
          .sort((a, b) => newest(b) - newest(a));
      }),
  },
  "/movies/:id/releases.json": {
    GET(call) {
      const load = () => {
        const { id } = movieOf(call);
        return call.records.datedReleases().filter(({ movie_id }) => movie_id === id);
      };
      const [shown, headers] = releasePage(call, load, { isOfOneMovie: true });
      return json(shown, 200, headers);
    },
  },
  "/movies/:id/roles.json": {
    GET: (call) =>
      list(call, () => {
        const { id } = movieOf(call);
        const { roles, people } = call.records;
        const cast = roles.rows.filter(({ movie_id }) => movie_id === id);
        return cast.map((role) => ({ ...role, person: people.find(role.person_id) }));
      }),
  },
};
