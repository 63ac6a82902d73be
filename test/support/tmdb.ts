import { titleKey } from "../../protocol/titles/titles.js";
import { TmdbClient } from "../../server/tmdb/client.js";
import { serve } from "./http.js";
import { tmdbProvider, watchProviders } from "./tmdb-offers.js";

export const READ_TOKEN = "eyJhbGciOiJIUzI1NiJ9.sample.signature";
export const API_KEY = "0123456789abcdef0123456789abcdef";

/**
 * A film in the shape of TMDB's details. `dates` has, by country, a list of `[type, day, note]`.
 * `also` lists its alternative titles, and `translated` has its titles by language.
 * `texts` has its translations by tag, as in `{ "de-DE": [title, overview] }`.
 * `offers` is as in `{ US: { flatrate: ["Netflix"] } }`, or null for an answer that lacks the part.
 */
export const tmdbFilm = ({ dates = {}, also = [], texts = {}, ...fields }) => ({
  adult: false,
  original_title: fields.title,
  release_date: "2024-05-01",
  overview: "",
  imdb_id: null,
  poster_path: null,
  popularity: 1,
  runtime: 0,
  credits: { cast: [], crew: [] },
  alternative_titles: { titles: also.map((title) => ({ iso_3166_1: "US", title, type: "" })) },
  translations: {
    translations: Object.entries(texts).map(([tag, [title, overview = ""]]) => ({
      iso_639_1: tag.slice(0, 2),
      iso_3166_1: tag.slice(3),
      data: { title, overview },
    })),
  },
  release_dates: {
    results: Object.entries(dates).map(([iso_3166_1, days]) => ({
      iso_3166_1,
      release_dates: days.map(([type, day, note = ""]) => ({
        type,
        certification: "",
        note,
        release_date: day && `${day}T00:00:00.000Z`,
      })),
    })),
  },
  ...fields,
});

/** Only when they are appended, and only in the languages that are asked for. */
function videosFor({ videos }, query) {
  if (!query.get("append_to_response")?.split(",").includes("videos")) return undefined;
  if (!videos?.results) return videos;
  const asked = query.get("include_video_language") ?? query.get("language")?.slice(0, 2) ?? "en";
  return {
    results: videos.results.filter(({ iso_639_1 }) => asked.split(",").includes(`${iso_639_1}`)),
  };
}

const NOT_FOUND = [404, { success: false, status_code: 34 }];
const SEARCH_PAGE = 20;

const paged = (results, page, size) => [
  200,
  {
    page,
    results: results.slice((page - 1) * size, page * size),
    total_pages: Math.ceil(results.length / size),
  },
];

const keys = new WeakMap();
function keysOf(film) {
  const others = film.alternative_titles?.titles.map(({ title }) => title) ?? [];
  const titles = [
    film.title,
    film.original_title,
    ...others,
    ...Object.values(film.translated ?? {}),
  ];
  if (!keys.has(film)) keys.set(film, titles.filter(Boolean).map(titleKey));
  return keys.get(film);
}

/**
 * TMDB on loopback. Its people are those in the films' credits. Change `films`, `listed` (the ids
 * that discovery gives, or by region) and `fault` (which may answer, or wait) between runs.
 * `providers` has, by region, the names on its list of providers.
 */
export async function startTmdb(films = []) {
  const mock = {
    films,
    listed: films.map(({ id }) => id),
    providers: {},
    requests: [],
    fault: () => undefined,
  };
  const creditsOf = ({ credits }) => [...(credits?.cast ?? []), ...(credits?.crew ?? [])];
  const people = () => new Map(mock.films.flatMap(creditsOf).map((person) => [person.id, person]));

  function answer({ pathname, searchParams: query }, authorization) {
    if (authorization !== `Bearer ${READ_TOKEN}` && query.get("api_key") !== API_KEY)
      return [401, { status_code: 7 }];
    const [, , kind, id, part] = pathname.split("/");
    const page = Number(query.get("page") ?? 1);
    const wanted = titleKey(query.get("query") ?? "");
    const titleOf = (film) => film.translated?.[query.get("language")] ?? film.title ?? "";
    const brief = (film) => {
      const { id, adult, softcore, original_title, release_date = "", poster_path } = film;
      return {
        id,
        adult,
        softcore,
        title: titleOf(film),
        original_title,
        release_date,
        poster_path,
      };
    };

    if (kind === "discover") {
      if (page > 500) return [400, { status_code: 22 }];
      const ids = Array.isArray(mock.listed)
        ? mock.listed
        : (mock.listed[query.get("region")] ?? []);
      // A list's date is not the region's.
      return paged(
        ids.map((id) => brief({ id, release_date: "1999-09-09" })),
        page,
        2,
      );
    }
    if (kind === "watch") {
      const names = mock.providers[query.get("watch_region")] ?? [];
      return [200, { results: names.map(tmdbProvider) }];
    }
    if (kind === "find") {
      return [
        200,
        { movie_results: mock.films.filter(({ imdb_id }) => imdb_id === id).map(brief) },
      ];
    }
    if (kind === "search" && id === "person") {
      const found = [...people().values()].filter(({ name }) => titleKey(name).includes(wanted));
      return paged(found, page, SEARCH_PAGE);
    }
    if (kind === "search") {
      const year = query.get("primary_release_year") ?? "";
      const found = mock.films
        .filter((film) => film.release_date.startsWith(year))
        .filter((film) => keysOf(film).some((key) => key.includes(wanted)))
        .sort((a, b) => keysOf(b).includes(wanted) - keysOf(a).includes(wanted));
      return paged(found.map(brief), page, SEARCH_PAGE);
    }
    if (kind === "person") {
      const person = people().get(Number(id));
      if (!person) return NOT_FOUND;
      if (!part) return [200, person];
      const work = (list) =>
        mock.films.flatMap((film) =>
          film.credits[list]
            .filter((credit) => credit.id === person.id)
            .map(({ job, character }) => ({ ...brief(film), job, character })),
        );
      return [200, { cast: work("cast"), crew: work("crew") }];
    }
    const film = mock.films.find((each) => each.id === Number(id));
    if (!film) return NOT_FOUND;
    const isAsked = query.get("append_to_response")?.split(",").includes("translations");
    const translations = isAsked ? film.translations : undefined;
    const wantsOffers = query.get("append_to_response")?.split(",").includes("watch/providers");
    const offers = wantsOffers && { "watch/providers": watchProviders(film) };
    return [
      200,
      {
        ...offers,
        ...film,
        videos: videosFor(film, query),
        offers: undefined,
        title: titleOf(film),
        translations,
      },
    ];
  }

  const origin = await serve(async (incoming, outgoing) => {
    const url = new URL(incoming.url, "http://localhost");
    mock.requests.push(url);
    const [status, body = {}] =
      (await mock.fault(url)) ?? answer(url, incoming.headers.authorization);
    outgoing.writeHead(status, { "Content-Type": "application/json" }).end(JSON.stringify(body));
  });
  const api = `${origin}/3`;
  // For `startSite({ tmdb: mock.client })`. The mock needs no rate limit.
  return Object.assign(mock, { api, client: new TmdbClient(api, READ_TOKEN, 0) });
}
