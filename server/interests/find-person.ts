import type { Context } from "hono";
import { peopleNowNamed, personByTmdbId } from "../catalogue/people.js";
import { fetchPerson, tmdbPeopleNamed } from "../tmdb/people.js";
import { savePerson } from "../tmdb/save-people.js";
import type { Found } from "./find-movie.js";
import { ifAvailable, SHORT_LOOKUP_MS, tmdbFor } from "./lookups.js";
import { storedPersonSuggestion, tmdbPersonSuggestion } from "./suggestions.js";

export async function personWithTmdbId(c: Context, tmdb_id: number): Promise<Found> {
  const { read, write } = c.var.database;
  const own = await personByTmdbId(read, tmdb_id);
  const tmdb = own ? undefined : await tmdbFor(c);
  const person = tmdb && (await fetchPerson(tmdb, tmdb_id));
  return own?.id ?? (person ? write((db) => savePerson(db, person)) : []);
}

/** Resolves a typed name. TMDB is asked too, since the catalogue may have only one of its namesakes. */
export async function resolvePerson(c: Context, name: string): Promise<Found> {
  const { read, write } = c.var.database;
  const own = await peopleNowNamed(read, name);
  const tmdb = await tmdbFor(c, own[0] && SHORT_LOOKUP_MS);
  const asking = tmdb && tmdbPeopleNamed(tmdb, name);
  const theirs = (asking && (await (own[0] ? ifAvailable(asking) : asking))) ?? [];
  const [only, another] = theirs;
  if (own.length === 0 && !another) return only ? write((db) => savePerson(db, only)) : [];
  const others = theirs.filter(({ tmdb_id }) => !own.some((each) => each.tmdb_id === tmdb_id));
  // A person with no TMDB id is taken to be TMDB's only person of that name, as the sync does.
  const isSame = others.length === 0 || (!another && !own[0]?.tmdb_id);
  if (own[0] && own.length === 1 && isSame) return own[0].id;
  return Promise.all([
    ...own
      .filter(({ tmdb_id }) => !theirs.some((each) => each.tmdb_id === tmdb_id))
      .map((person) => storedPersonSuggestion(read, person)),
    ...theirs.map((person) => tmdbPersonSuggestion(read, person)),
  ]);
}
