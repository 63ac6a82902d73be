import { expect } from "vitest";
import { saveServerRegions } from "../../server/catalogue/regions.js";
import { findJob } from "../../server/database/leases.js";
import { startMailSite } from "./mail-site.js";
import { inDays } from "./site.js";
import { startTmdb, tmdbFilm } from "./tmdb.js";

export const DAYS = { US: "2090-01-07", DE: "2090-01-12" };

export const farOff = (id, title) =>
  tmdbFilm({
    id,
    title,
    release_date: DAYS.US,
    dates: { US: [[3, DAYS.US]], DE: [[3, DAYS.DE]] },
  });

/** One of each kind, in an order that is neither by date nor by id. */
export const LIST = ["Narnia", "Harbour", "Heat (1995)", "Zardoz", "Ran", "Dune"];
/** The films of LIST that can be followed. */
export const FOUND = ["Narnia", "Harbour", "Heat", "Ran"];

export const listQuery = (films = LIST) =>
  `${new URLSearchParams(films.map((film) => ["movie", film]))}`;

/**
 * A server with mail and TMDB. Ran is dated, Narnia undated, Heat old and Dune ambiguous. Only TMDB
 * knows Harbour, and nobody knows Zardoz.
 */
export async function startListSite({ films = [], ...options } = {}) {
  const tmdb = await startTmdb([{ ...farOff(10, "Harbour"), imdb_id: "tt0000010" }, ...films]);
  tmdb.listed = [];
  const mail = await startMailSite({ tmdb: tmdb.client, ...options });
  const { site } = mail;
  await expect
    .poll(() => findJob(site.database.read, "sync"))
    .toMatchObject({ holder: null, finished_at: expect.any(String) });
  await site.database.write((db) => saveServerRegions(db, ["US"]));
  await site.addMovie({ title: "Narnia" });
  await site.addMovie({ title: "Heat", year: 1995, imdb_id: "tt0113277", on: "1995-12-15" });
  for (const year of [1984, 2021]) await site.addMovie({ title: "Dune", year });
  tmdb.requests.length = 0;
  async function followedTitles() {
    const movies = await site.rows("movies");
    const titleOf = ({ movie_id }) => movies.find(({ id }) => id === movie_id).title;
    return (await site.rows("interests")).map(titleOf).sort();
  }
  return { ...mail, tmdb, followedTitles, ranOn: inDays(9) };
}

export const listTags = (site, attributes = "", items = LIST) =>
  `<script src="${site}/widgets/list.js" async></script>
  <movielist-releases ${attributes}>${items ? `<ol>${items.map((item) => `<li>${item}</li>`).join("")}</ol>` : ""}</movielist-releases>`;

export const expectTitles = (page, titles) =>
  expect
    .poll(() => page.locator("movielist-releases [part=title]").allTextContents())
    .toEqual(titles);
