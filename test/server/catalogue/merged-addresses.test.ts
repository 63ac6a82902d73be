import { expect, test } from "vitest";
import { absorbMovie } from "../../../server/catalogue/merge.js";
import { stopToken } from "../../../server/reminders/stop-film.js";
import { ANN, startMailSite } from "../../support/mail-site.js";

test("a film's addresses lead to the one that stayed, through two merges", async () => {
  const { site, addReader, remind } = await startMailSite();
  const ann = await addReader(ANN, "ann");
  const admin = await site.addUser({ login: "admin", admin: true });
  for (const title of ["Ran again", "Ran once more"]) await site.addMovie({ title });
  await site.database.write((db) => absorbMovie(db, 2, 3));
  await site.database.write((db) => absorbMovie(db, 1, 2));

  for (const path of [
    "/movies/ID",
    "/movies/ID?region=DE",
    "/movies/ID.json",
    "/movies/ID/frame",
    "/movies/ID/releases.ics?alarm=1",
    "/releases.js?limit=3&movie_id=ID",
    "/movies/match.json?movie_id=ID",
  ]) {
    const { status, headers } = await site.get(path.replace("ID", "3"));
    expect([status, headers.location]).toEqual([301, path.replace("ID", "1")]);
  }
  expect((await site.get("/movies/4")).status).toBe(404);
  expect((await site.get("/movies/matches.json?movies=[3]")).json[0].movie.movie_id).toBe(1);
  expect((await site.get(`/oembed.json?url=${site.url}/movies/3`)).json.title).toBe("Ran");
  expect((await site.post("/movies/3/follow")).headers.location).toBe("/movies/1/follow");
  expect((await remind("kim@mail.test", { movie_id: 3 })).status).toBe(202);

  await site.post("/user/interests.json", { key: ann.api_key, json: { movie_id: 3 } });
  expect(await site.rows("interests")).toMatchObject([{ movie_id: 1 }]);
  const [channel] = await site.rows("channels");
  await site.post(`/reminders/stop?token=${stopToken(channel, 3)}`);
  expect(await site.rows("interests")).toEqual([]);

  const deletion = await site.get("/movies/3.json", { method: "DELETE", key: admin.api_key });
  expect(deletion.status).toBe(404);
  expect(await site.rows("movies")).toHaveLength(1);
});
