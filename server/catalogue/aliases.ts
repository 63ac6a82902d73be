import type { Selectable } from "kysely";
import { keysToFind } from "../../protocol/titles/movie-index.js";
import { titleKey } from "../../protocol/titles/titles.js";
import type { Wanted } from "../../protocol/titles/which-film.js";
import type { Movie } from "../../protocol/types.js";
import { hasRows, inBatches, insertRow } from "../database/records.js";
import type { Queries, Tables } from "../database/schema.js";

export type Alias = Selectable<Tables["aliases"]>;

export async function addAlias(
  db: Queries,
  movie_id: number,
  { title, year, imdb_id, tmdb_id }: Pick<Movie, "title" | "year" | "imdb_id" | "tmdb_id">,
  reason: Alias["reason"],
  former_id: number | null = null,
): Promise<void> {
  const alias = { movie_id, title, search_key: titleKey(title), year, imdb_id, tmdb_id, reason };
  await insertRow(db, "aliases", { ...alias, former_id });
}

/** Returns the id of the movie that `id` was merged into, or else `id` itself. */
export async function currentMovieId(db: Queries, id: number): Promise<number> {
  const merged = db.selectFrom("aliases").select("movie_id").where("former_id", "=", id);
  return (await merged.executeTakeFirst())?.movie_id ?? id;
}

/** Returns the aliases that might match any of the wanted films, by title or by external id. */
export async function findAliases(
  db: Queries,
  wanted: Wanted[],
  reasons: Alias["reason"][],
): Promise<Alias[]> {
  const aliases = db.selectFrom("aliases").selectAll().where("reason", "in", reasons);
  if (!(await hasRows(aliases))) return [];
  const found: Alias[] = [];
  for (const keys of inBatches(new Set(wanted.flatMap(keysToFind))))
    found.push(...(await aliases.where("search_key", "in", keys).execute()));
  for (const column of ["imdb_id", "tmdb_id"] as const) {
    for (const ids of inBatches(wanted.flatMap((row) => row[column] ?? [])))
      found.push(...(await aliases.where(column, "in", ids).execute()));
  }
  return found;
}
