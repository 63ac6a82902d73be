import fc from "fast-check";
import { expect, test } from "vitest";
import { LIMITS } from "../../server/limits/limits.js";
import { randomRuns } from "../support/full-run.js";
import { send } from "../support/http.js";
import { inDays } from "../support/site.js";
import { BACKENDS } from "./backends.js";
import { MOVIES, watchlist } from "./watchlists.js";

const { constantFrom: oneOf } = fc;
const id = fc.integer({ min: 0, max: 15 });
const text = fc.oneof(
  {
    weight: 4,
    arbitrary: oneOf(
      "amelie",
      "Dune",
      "dune 2021",
      "Dune (1984)",
      "the thing",
      "Fargo",
      "frago",
      "seven",
      "8 1/2",
      "Heat 2",
      "letterboxd.com/film/fargo/",
      "视频",
      "akira kurosawa",
      "john smith",
      "",
      " ",
    ),
  },
  { weight: 1, arbitrary: fc.string({ unit: "grapheme", maxLength: 6 }) },
);
const query = fc
  .record(
    {
      page: oneOf("1", "2", "0", "x", ""),
      limit: oneOf("1", "3", "1000", "-1", ""),
      format: oneOf("dvd", "Theater,digital", "vhs", ""),
      region: oneOf("GB", "us", "all", "UK", "", ""),
      from: oneOf(inDays(-5), inDays(9), "x", "", ""),
      to: oneOf(inDays(9), ""),
      movie_id: oneOf("1", "8", "0", "", "", ""),
      person_id: oneOf("1", "2", "9", "x", ""),
      overview: oneOf("account", "details", "other"),
      movies: oneOf('["amelie", 8, 99, "the thing", " ", 0, null, "tt1"]', "[]", "x"),
      pick: oneOf("popular", "best", "", "", ""),
      query: text,
      junk: text,
      movie: text,
    },
    { requiredKeys: [] },
  )
  .map((fields) => `?${new URLSearchParams(fields)}`);

const reads = fc
  .tuple(id, query)
  .chain(([n, search]) =>
    oneOf(
      "releases",
      "releases.look",
      `user/${n % 4}/notifications.look`,
      "movies",
      "people",
      "user",
      "user/interests",
      "user/person_interests",
      "user/notifications",
      "user/news",
      `user/${n % 4}/news`,
      "regions",
      "roles",
      "movies/matches",
      "movies/abc",
      "user/movie_suggestions",
      "user/person_suggestions",
      `user/${n % 4}/notifications`,
      `users/${n % 4}/notifications`,
      `movies/${n}`,
      `movies/${n}/releases`,
      `movies/${n}/roles`,
      `people/${n}`,
      `people/${n % 5}/roles`,
      `movies/8/roles/${n % 4}`,
      `movies/1/releases/${n}`,
      `user/interests/${n % 4}`,
      "users",
      `users/${n % 5}`,
      `releases/${n}`,
    ).map((path) => ({ path: `/${path}.json${search}` })),
  );

function post(path, resource, fields, method = "POST") {
  const wrapped = Object.entries(fields).map(([name, value]) => [
    `${resource}[${name}]`,
    `${value}`,
  ]);
  return oneOf({ form: wrapped }, { json: fields }, { json: { [resource]: fields } }).map(
    (body) => ({ method, path, ...body }),
  );
}
const adds = fc.oneof(
  fc
    .oneof(
      fc.record({ movie_title: text }),
      fc.record({ tmdb_id: id }),
      fc.record({ movie_id: fc.oneof(id, text) }),
    )
    .chain((fields) => post("/user/interests.json", "interest", fields)),
  fc
    .oneof(fc.record({ person_name: text }), fc.record({ person_id: id }))
    .chain((fields) => post("/user/person_interests.json", "person_interest", fields)),
);
const removals = fc.tuple(oneOf("interests", "person_interests"), id).chain(([list, n]) => {
  const path = `/user/${list}/${n % 6}.json`;
  return oneOf(
    { method: "DELETE", path },
    { method: "POST", path, form: { _method: "delete" } },
    { method: "POST", path: `${path}?_method=DELETE` },
  );
});
const settings = fc.oneof(
  oneOf(true, false, "1", "maybe").chain((value) =>
    post("/user.json", "user", { public: value }, "PUT"),
  ),
  oneOf("GB", "de", "UK", "").chain((region) => post("/user.json", "user", { region }, "PUT")),
  fc.constant({ method: "POST", path: "/user/feed_key.json" }),
);
const some = (fields) =>
  fc.record(
    Object.fromEntries(Object.entries(fields).map(([name, values]) => [name, oneOf(...values)])),
    { requiredKeys: [] },
  );
const DATE = {
  released_on: [inDays(9), inDays(9), inDays(20), "soon"],
  format: ["DVD", "", "a,b"],
  region: ["gb", "", "UK"],
  note: ["35mm", ""],
  url: ["https://example.com/a", "http://example.com/b", "javascript:1", ""],
};
const EDITED = [
  [
    "movies",
    "movie",
    {
      title: ["Ran", " Dune ", ""],
      year: [1985, "", 99],
      imdb_id: ["TT1", "", "x"],
      image_url: ["", "ftp://x"],
      trailer_url: ["https://example.com/t", "ftp://x", ""],
      runtime: ["88", "0", ""],
    },
  ],
  ["people", "person", { name: ["John Smith", "Agnès Varda", ""], biography: ["Born.", ""] }],
  ["releases", "release", { movie_id: [1, 8, 99], ...DATE }],
  ["movies/1/releases", "release", DATE],
  ["movies/8/roles", "role", { person_id: [1, 2, 99], name: ["director", "actor", ""] }],
];
const edits = fc
  .tuple(oneOf(...EDITED), fc.integer({ min: 1, max: 8 }))
  .chain(([[path, name, fields], n]) =>
    fc.oneof(
      { weight: 3, arbitrary: some(fields).chain((given) => post(`/${path}.json`, name, given)) },
      {
        weight: 3,
        arbitrary: some(fields).chain((given) => post(`/${path}/${n}.json`, name, given, "PUT")),
      },
      oneOf(
        { method: "DELETE", path: `/${path}/${n}.json` },
        { method: "POST", path: `/users/${n}/promote.json` },
        { method: "GET", path: `/users.json?limit=1&query=${["O", "+wen", "%25", ""][n % 4]}` },
      ),
    ),
  );

const anyStep = fc.record({
  as: oneOf("gwen", "gwen", "gwen", "sam", "sam", "nobody", "wrong key"),
  request: fc.oneof(reads, reads, adds, adds, removals, settings),
});
const step = fc.oneof(
  { weight: 3, arbitrary: anyStep },
  fc.record({ as: oneOf("root", "root", "root", "gwen"), request: fc.oneof(edits, edits, reads) }),
);

async function outcome(site, { as, request: { path, ...request } }) {
  const key = as === "nobody" ? undefined : (site[as]?.api_key ?? "wrong");
  const { status, headers, text: body } = await send(site.url + path, { ...request, key });
  const local = (header) => header?.replace(site.url, "");
  return {
    status,
    link: local(headers.link),
    location: local(headers.location),
    errors: headers["movielist-errors"],
    code: headers["movielist-error-code"],
    candidates: headers["movielist-candidates"],
    body: JSON.parse(
      body.replaceAll(site.url, "").replaceAll(encodeURIComponent(site.url), "") || "null",
      (field, value) => (/_at$|_key$/.test(field) ? typeof value : value),
    ),
  };
}

test("the stubs and the server answer random sequences alike", { timeout: 180_000 }, async () => {
  const sameAnswers = fc.asyncProperty(
    fc.array(step, { minLength: 60, maxLength: 60 }),
    async (steps) => {
      const [server, stubs] = await Promise.all([BACKENDS.server(), BACKENDS.stubs()]);
      for (const each of steps) {
        const [real, stubbed] = await Promise.all([outcome(server, each), outcome(stubs, each)]);
        expect(stubbed, JSON.stringify(each)).toEqual(real);
      }
    },
  );
  await fc.assert(sameAnswers, { seed: 1950, numRuns: randomRuns(30), endOnFailure: true });
});

async function watchlistSites() {
  const sites = await Promise.all([BACKENDS.server(MOVIES), BACKENDS.stubs(MOVIES)]);
  return async (as, request) => {
    const [real, stubbed] = await Promise.all(sites.map((site) => outcome(site, { as, request })));
    expect(stubbed, `${request.body}`.slice(0, 2000)).toEqual(real);
    return real;
  };
}
const upload = (body) => ({ method: "POST", path: "/user/interests/import.json", body });

test("the stubs and the server read generated watchlists alike", { timeout: 180_000 }, async () => {
  const seen = new Set();
  const uploads = fc.array(fc.tuple(oneOf("gwen", "sam"), watchlist), {
    minLength: 25,
    maxLength: 25,
  });
  const sameAnswers = fc.asyncProperty(uploads, async (files) => {
    const compare = await watchlistSites();
    for (const [as, file] of files) {
      const { status, body } = await compare(as, upload(file));
      await compare(as, { path: "/user/interests.json" });
      seen.add(status);
      for (const [field, value] of Object.entries(body))
        if (value > 0 || value.length > 0) seen.add(field);
    }
  });
  // Each upload starts a process, which is what this test spends its time on.
  await fc.assert(sameAnswers, { seed: 1952, numRuns: randomRuns(3), endOnFailure: true });
  expect(seen).toEqual(
    new Set([
      200,
      422,
      "message",
      "code",
      "line",
      "added",
      "already_followed",
      "unknown",
      "ambiguous",
      "not_movies",
      "guessed",
    ]),
  );
});

test("neither follows a video game, and both stop at the same number of rows", async () => {
  const compare = await watchlistSites();
  const game = await compare("gwen", upload("Title,Year,Title Type\nIkiru,1952,Video Game\n"));
  expect(game.body).toMatchObject({ added: 0, not_movies: [{ title: "Ikiru", year: 1952 }] });
  const rows = (count) => compare("gwen", upload(`Name\n${"Ikiru\n".repeat(count)}`));
  expect((await rows(LIMITS.watchlistRows)).status).toBe(200);
  expect((await rows(LIMITS.watchlistRows + 1)).status).toBe(413);
});
