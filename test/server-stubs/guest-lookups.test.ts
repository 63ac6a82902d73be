import { getResponse } from "msw";
import { expect, test } from "vitest";
import { createStubs } from "../../server-stubs/index.ts";

const site = "http://127.0.0.1:9";

test("a film that only TMDB knows is matched with its next date, by the reader's day", async () => {
  const { handlers, state } = createStubs({ site });
  state.setToday("2030-01-02");
  const releases = [{ released_on: "2030-02-01" }, { released_on: "2030-01-01" }];
  state.addTmdbMovie({ tmdb_id: 10, title: "Harbour", year: 2030, releases });
  for (const year of [1986, 1995]) state.addTmdbMovie({ tmdb_id: year, title: "Heat", year });
  async function match(today) {
    const path = `/movies/matches.json?movies=["harbour","Heat","Zardoz"]&today=${today}`;
    return (await getResponse(handlers, new Request(site + path))).json();
  }
  expect(await match("2030-01-01")).toMatchObject([
    {
      movie: { movie_id: null, tmdb_id: 10, title: "Harbour", year: 2030 },
      next: { id: 0, movie_id: 0, released_on: "2030-01-01", movie: { source: "tmdb" } },
    },
    { error: "ambiguous" },
    { error: "no_match" },
  ]);
  expect((await match("2029-12-31"))[0].next.released_on).toBe("2030-02-01");
});
