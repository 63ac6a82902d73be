import { inBatches } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { timestamps } from "../util/days.js";
import { searchColumns } from "./search.js";

export async function otherTitlesOf(db: Queries, movieId: number): Promise<string[]> {
  const rows = db.selectFrom("other_titles").select("title").where("movie_id", "=", movieId);
  return (await rows.orderBy("id").execute()).map(({ title }) => title);
}

/** Replaces the original and alternative titles under which a movie can also be found. */
export async function replaceOtherTitles(
  db: Queries,
  movieId: number,
  titles: string[],
): Promise<void> {
  const rows = [...new Set(titles.map((title) => title.trim()))]
    .filter((title) => title !== "")
    .map((title) => ({ movie_id: movieId, title, ...searchColumns(title), ...timestamps() }));
  await db.deleteFrom("other_titles").where("movie_id", "=", movieId).execute();
  for (const batch of inBatches(rows)) {
    await db
      .insertInto("other_titles")
      .values(batch)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}
