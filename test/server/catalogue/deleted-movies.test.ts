import { expect, test } from "vitest";
import { blockMovie, findDeletedMovies } from "../../../server/catalogue/deleted-movies.js";
import { editedSite } from "../../support/edited-site.js";

test("a blocked movie is found by id, by title and year, and by what it was called before", async () => {
  const { site, edit } = await editedSite();
  await site.addMovie({ title: "Harbor", year: 2024, imdb_id: "tt1" });
  const { json } = await edit("/movies/1", { title: "The Port", imdb_id: "tt2" });
  await site.database.write((db) => blockMovie(db, json));
  const cases = [
    [{ title: "Anything", year: 1950, imdb_id: "tt2" }, true],
    [{ title: "the port", year: 2024 }, true],
    [{ title: "Port", year: 2024 }, true],
    [{ title: "The Port", year: null }, true],
    [{ title: "Harbor", year: 2024, imdb_id: "tt1" }, true],
    [{ title: "The Port", year: 2025 }, false],
    [{ title: "The Port", year: 2024, imdb_id: "tt3" }, false],
    [{ title: "Carmencita", year: 1894, imdb_id: "tt1" }, false],
  ];
  const films = cases.map(([film]) => film);
  const find = await findDeletedMovies(site.database.read, films);
  expect(films.map((film) => [film, !!find(film)])).toEqual(cases);
});
