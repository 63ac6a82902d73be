import { createMovie } from "../../server/catalogue/movies.js";
import { inBatches } from "../../server/database/records.js";
import { follow, MOVIES } from "../../server/interests/interests.js";
import { addDays, timestamps } from "../../server/util/days.js";
import { inDays } from "./site.js";

/**
 * Makes `user` follow "Film 1" to "Film COUNT", in that order. Of every ten, one is in cinemas, two
 * are coming, one has no date, and six are old. Many share a day or a year, so ties are common.
 */
export async function followLongList(site, user, count) {
  const today = inDays(0);
  const thisYear = Number(today.slice(0, 4));
  const films = Array.from({ length: count }, (_, index) => {
    const [kind, spread] = [index % 10, Math.floor(index / 10)];
    const title = `Film ${index + 1}`;
    if (kind === 0) return { title, year: thisYear, on: addDays(today, -2 - (spread % 30)) };
    if (kind <= 2) return { title, year: thisYear, on: addDays(today, 300 - (spread % 290)) };
    if (kind === 3) return { title, year: thisYear + 2 };
    const year = 1950 + (index % 70);
    return { title, year, on: kind % 2 ? `${year}-06-01` : undefined };
  });
  for (const batch of inBatches(films)) {
    await site.database.write(async (db) => {
      const movies = [];
      for (const { title, year } of batch) movies.push(await createMovie(db, { title, year }));
      const dates = batch.flatMap(({ on }, index) =>
        on
          ? { movie_id: movies[index].id, released_on: on, format: "theater", ...timestamps() }
          : [],
      );
      await db.insertInto("releases").values(dates).execute();
      await follow(
        db,
        MOVIES,
        user.id,
        movies.map(({ id }) => id),
      );
    });
  }
}
