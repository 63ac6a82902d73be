import type { Context } from "hono";
import { people, peopleNamed } from "../catalogue/people.js";
import { fetchPerson, tmdbPeopleNamed } from "../tmdb/people.js";
import { savePerson } from "../tmdb/save-people.js";
import type { Found } from "./find-movie.js";
import { tmdbFor } from "./lookups.js";
import { toPersonSuggestion } from "./suggestions.js";

export async function personWithTmdbId(c: Context, tmdb_id: number): Promise<Found> {
  const { read, write } = c.var.database;
  const own = await people(read).where("tmdb_id", "=", tmdb_id).executeTakeFirst();
  const tmdb = own ? undefined : await tmdbFor(c);
  const person = tmdb && (await fetchPerson(tmdb, tmdb_id));
  return own?.id ?? (person ? write((db) => savePerson(db, person)) : []);
}

export async function resolvePerson(c: Context, name: string): Promise<Found> {
  const { read, write } = c.var.database;
  const own = await peopleNamed(read, name);
  const tmdb = own.length > 0 ? undefined : await tmdbFor(c);
  if (!tmdb) return (own.length === 1 && own[0]?.id) || own.map(toPersonSuggestion);
  const namesakes = await tmdbPeopleNamed(tmdb, name);
  const [only, another] = namesakes;
  if (another) return namesakes.map(toPersonSuggestion);
  return only ? write((db) => savePerson(db, only)) : [];
}
