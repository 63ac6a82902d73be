import { serve } from "./http.js";

export const READ_TOKEN = "eyJhbGciOiJIUzI1NiJ9.sample.signature";
export const API_KEY = "0123456789abcdef0123456789abcdef";

/** A film in the shape of TMDB's details. `dates` has, by country, a list of `[type, day]`. */
export const tmdbFilm = ({ dates = {}, ...fields }) => ({
  release_date: "2024-05-01",
  overview: "",
  imdb_id: null,
  poster_path: null,
  credits: { cast: [], crew: [] },
  release_dates: {
    results: Object.entries(dates).map(([iso_3166_1, days]) => ({
      iso_3166_1,
      release_dates: days.map(([type, day]) => ({
        type,
        certification: "",
        note: "",
        release_date: day && `${day}T00:00:00.000Z`,
      })),
    })),
  },
  ...fields,
});

/** TMDB on loopback. Change `films`, `listed` and `fault` between runs. */
export async function startTmdb(films) {
  const mock = { films, listed: films.map(({ id }) => id), requests: [], fault: () => undefined };
  const brief = ({ id, title = "", release_date = "" }) => ({ id, title, release_date });

  function answer({ pathname, searchParams: query }, authorization) {
    if (authorization !== `Bearer ${READ_TOKEN}` && query.get("api_key") !== API_KEY)
      return [401, { status_code: 7 }];
    const [, , kind, id] = pathname.split("/");
    if (kind === "discover") {
      const page = Number(query.get("page"));
      if (page > 500) return [400, { status_code: 22 }];
      const results = mock.listed
        .slice(page * 2 - 2, page * 2)
        .map((id) => brief({ id, release_date: "1999-09-09" }));
      return [200, { page, results, total_pages: Math.ceil(mock.listed.length / 2) }];
    }
    if (kind === "find")
      return [
        200,
        { movie_results: mock.films.filter(({ imdb_id }) => imdb_id === id).map(brief) },
      ];
    if (kind === "search") return [200, { results: mock.films.map(brief), total_pages: 1 }];
    const film = mock.films.find((each) => each.id === Number(id));
    return film ? [200, film] : [404, { success: false, status_code: 34 }];
  }

  const origin = await serve((incoming, outgoing) => {
    const url = new URL(incoming.url, "http://localhost");
    mock.requests.push(url);
    const [status, body = {}] = mock.fault(url) ?? answer(url, incoming.headers.authorization);
    outgoing.writeHead(status, { "Content-Type": "application/json" }).end(JSON.stringify(body));
  });
  return Object.assign(mock, { api: `${origin}/3` });
}
