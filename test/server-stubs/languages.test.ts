import { expect, test } from "vitest";
import { LIMITS } from "../../server/limits/limits.js";
import { send } from "../support/http.js";
import { BACKENDS } from "./backends.js";

const bothSites = () => Promise.all([BACKENDS.server(), BACKENDS.stubs()]);
const upload = ({ url, gwen }, body) =>
  send(`${url}/user/interests/import.json`, { method: "POST", key: gwen.api_key, body });

test("the stubs and the server take, refuse and pass on a language alike", async () => {
  const sites = await bothSites();
  const requests = [
    ...["movies", "movies/1", "movies/99", "releases", "releases/1", "movies/1/releases"],
    ...["movies/1/releases/1", "movies/8/roles", "movies/8/roles/1", "people", "people/1"],
    ...["people/1/roles", "roles", "movies/match", "movies/matches", "user/notifications"],
    ...["user/movie_suggestions", "user/person_suggestions", "user/person_interests"],
    ...["user/interests", "POST user/interests", "user/interests/1", "DELETE user/interests/1"],
    "user/interests/import",
  ];
  const statuses = new Set();
  for (const language of ["german!", "DE_at", "%20"]) {
    for (const request of requests) {
      const [path, method = "GET"] = request.split(" ").reverse();
      const query = `limit=1&query=fargo&person_id=1&movies=[1]&language=${language}`;
      const [real, stubbed] = await Promise.all(
        sites.map(async ({ url, gwen }) => {
          const { status, headers, json } = await send(`${url}/${path}.json?${query}`, {
            method,
            key: gwen.api_key,
            ...(method === "POST" && { json: { movie_id: 1 } }),
          });
          return { status, link: headers.link?.replace(url, ""), errors: json.errors };
        }),
      );
      expect(stubbed, `${request} ${language}`).toEqual(real);
      statuses.add(real.status);
    }
  }
  expect(statuses).toEqual(new Set([200, 201, 404, 422]));
});

test("both give a refused watchlist's code, and its line", { timeout: 60_000 }, async () => {
  const sites = await bothSites();
  for (const [body, status, code, line] of [
    ["", 422, "file_empty"],
    ['[{"rating": 5}]', 422, "no_title"],
    [`Title\n${"Fargo\n".repeat(LIMITS.watchlistRows + 1)}`, 413, "too_many_rows"],
    ["%PDF-1.7\0\0\0", 422, "file_type"],
    ['Title,Year\nFargo,1996\n"Heat,1995\n', 422, "file_damaged", 3],
  ]) {
    const [real, stubbed] = await Promise.all(sites.map((site) => upload(site, body)));
    expect([real.status, real.json.code, real.json.line]).toEqual([status, code, line]);
    expect([stubbed.status, stubbed.json]).toEqual([status, real.json]);
  }
});

test("the server also has codes for a file that is too large, or mixes encodings", async () => {
  const site = await BACKENDS.server();
  const tooLarge = await upload(site, Buffer.alloc(LIMITS.uploadBytes + 1, "a"));
  expect(tooLarge).toMatchObject({ status: 413, json: { code: "too_large" } });
  const mixed = Buffer.concat([
    Buffer.from("Title\nAmélie\nLéon\nRoméo\n"),
    Buffer.from("Amélie\n", "latin1"),
  ]);
  expect((await upload(site, mixed)).json).toMatchObject({ code: "file_encoding", line: 5 });
});
