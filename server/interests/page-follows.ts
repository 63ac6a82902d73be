// Following from the server's own pages, with a button or by logging in after pressing one.

import type { Context } from "hono";
import { fillRegion } from "../accounts/users.js";
import { inParallel } from "../background/tasks.js";
import { readerRegion } from "../http/reader-region.js";
import { follow, type InterestKind, MOVIES } from "./interests.js";
import { filmsToFollow } from "./listed-films.js";
import { LOOKUP_CONCURRENCY } from "./lookups.js";
import { fetchFollowed, resolveTarget } from "./targets.js";

/** Follows movies or people, and gives a user who has no country the one that the page showed. */
export async function followAsShown(c: Context, kind: InterestKind, ids: number[]): Promise<void> {
  const { user, write } = c.var.caller;
  const region = await readerRegion(c);
  await write(async (db) => {
    await fillRegion(db, user.id, region, !!c.var.body.get("change_region"));
    await follow(db, kind, user.id, ids);
  });
  for (const id of ids) await fetchFollowed(c, kind, id);
}

/** Returns the movie ids of a list's films, after storing those that only TMDB has. */
export async function storeListedFilms(c: Context, queries: string[]): Promise<number[]> {
  const films = await filmsToFollow(c, queries);
  const ids: number[] = [];
  await inParallel(films.entries(), LOOKUP_CONCURRENCY, async ([index, { movie }]) => {
    ids[index] = movie.id || (await resolveTarget(c, MOVIES, { tmdb_id: movie.tmdb_id }));
  });
  return ids;
}
