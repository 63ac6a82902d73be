import { hashPassword } from "../accounts/passwords.js";
import { createUser, updateUser } from "../accounts/users.js";
import { saveImage } from "../catalogue/images.js";
import type { Database } from "../database/database.js";
import { CatalogueFile } from "../importing/rows/catalogue-file.js";
import { importCatalogue } from "../importing/saving/catalogue.js";
import { follow, MOVIES } from "../interests/interests.js";
import { addDays, today } from "../util/days.js";
import { readPackageFile } from "../util/package-files.js";
import { drawPoster } from "./posters.js";
import { addSampleLinks } from "./sample-links.js";
import { addSampleNews } from "./sample-news.js";
import { addSampleServices } from "./sample-services.js";

export const SAMPLE_USER = { login: "sample", password: "sample-password" };

export const SAMPLE_ADMINISTRATOR = "sample-admin";

const FORMATS = ["theater", "dvd", "theater", "digital"];
const FOLLOWED = ["Spirited Away", "Cléo from 5 to 7", "In the Mood for Love", "Vertigo", "Alien"];

export async function addSampleUser(database: Database): Promise<void> {
  const hash = await hashPassword(SAMPLE_USER.password);
  await database.write(async (db) => {
    const { id } = await createUser(db, SAMPLE_USER.login, hash);
    await updateUser(db, id, { public: 1 });
    await updateUser(db, (await createUser(db, SAMPLE_ADMINISTRATOR, hash)).id, { admin: 1 });
  });
}

/**
 * Adds real films with fictional re-releases about three days apart. The sample user follows some.
 */
export async function addSampleFilms(database: Database): Promise<void> {
  const [header, ...films] = readPackageFile("demo-pages/sample-films.csv").trim().split("\n");
  const dated = films.map(
    (film, index) =>
      `${film},${FORMATS[index % FORMATS.length]},${addDays(today(), 2 + index * 3 + (index % 2))}`,
  );
  const file = new CatalogueFile(() => [
    Buffer.from([`${header},format,date`, ...dated].join("\n")),
  ]);
  await database.write(async (db) => {
    await importCatalogue(db, file);
    await addSampleLinks(db);
    const { id } = await db
      .selectFrom("users")
      .select("id")
      .orderBy("id")
      .executeTakeFirstOrThrow();
    const movies = await db
      .selectFrom("movies")
      .select("id")
      .where("title", "in", FOLLOWED)
      .execute();
    await follow(
      db,
      MOVIES,
      id,
      movies.map((movie) => movie.id),
    );
    await addSampleServices(db, id);
    await addSampleNews(db, id);
  });
}

export const addSamplePosters = (database: Database, siteUrl: string): Promise<void> =>
  database.write(async (db) => {
    for (const { id, title, year } of await db.selectFrom("movies").selectAll().execute()) {
      await saveImage(db, siteUrl, "movies", id, {
        extension: "png",
        bytes: drawPoster(`${title} ${year}`),
      });
    }
  });
