import {
  candidatesHeader,
  ERROR_CODE_HEADER,
  ERRORS_HEADER,
  type ErrorCode,
} from "../../protocol/api/errors.js";
import type { Interest, PersonInterest } from "../../protocol/types.js";
import { FieldProblem } from "../../protocol/validation/problems.js";
import { optional, wholeNumber } from "../../protocol/validation/rules.js";
import { watchlistCsv } from "../../protocol/watchlists/watchlist.js";
import type { Call, RouteHandlers, Routes } from "../call.js";
import { followedFilms, previewOf } from "../followed-films.js";
import { QueryParser } from "../query-parser.js";
import type { InterestRecord, Records, UserRecord } from "../records.js";
import { regionOf } from "../release-list.js";
import { json, notFound, text } from "../responses.js";
import {
  movieWithIds,
  personWithTmdbId,
  type Resolution,
  resolveMovie,
  resolvePerson,
} from "../targets.js";
import { importWatchlist, latestReport } from "../watchlist.js";
import { newsOf } from "./news.js";

const MAX_OVERVIEW_NEWS_ITEMS = 20;

interface InterestKind<Item = Interest | PersonInterest> {
  resource: string;
  noun: string;
  plural: "movies" | "people";
  textField: string;
  table: "interests" | "personInterests";
  toJson(records: Records, interest: InterestRecord): Item;
  findByText(records: Records, typed: string): Resolution;
  findByTmdbId(records: Records, tmdbId: number): Resolution;
}

const MOVIES: InterestKind<Interest> = {
  resource: "interest",
  noun: "movie",
  plural: "movies",
  textField: "movie_title",
  table: "interests",
  toJson({ movies }, { followed, ...interest }) {
    const { title = "", year = null } = movies.find(followed) ?? {};
    return { ...interest, movie_id: followed, movie_title: title, movie_year: year };
  },
  findByText: resolveMovie,
  findByTmdbId: (records, tmdb_id) => movieWithIds(records, { tmdb_id }),
};

const PEOPLE: InterestKind = {
  resource: "person_interest",
  noun: "person",
  plural: "people",
  textField: "person_name",
  table: "personInterests",
  toJson: ({ people }, { followed, ...interest }) => ({
    ...interest,
    person_id: followed,
    person_name: people.find(followed)?.name ?? "",
  }),
  findByText: resolvePerson,
  findByTmdbId: personWithTmdbId,
};

const errorHeaders = (code: ErrorCode, field: string, message: string): Record<string, string> => ({
  [ERROR_CODE_HEADER]: code,
  [ERRORS_HEADER]: JSON.stringify({ [field]: [message] }),
});

/**
 * Returns the id of the movie or person to follow, or the error headers if there is no single
 * match.
 */
function resolveId(call: Call, kind: InterestKind): number | Record<string, string> {
  const { resource, noun, plural, textField } = kind;
  const given = call.fields(resource);
  const read = (field: string): string => `${given[field] ?? ""}`.trim();
  const [id, tmdbId, typed] = [read(`${noun}_id`), read("tmdb_id"), read(textField)];
  for (const field of [`${noun}_id`, "tmdb_id"]) {
    const value = optional(wholeNumber(1)).read(read(field));
    if (value instanceof FieldProblem) return errorHeaders("invalid", field, value.message);
  }
  if (id) {
    return call.records[plural].find(+id)
      ? +id
      : errorHeaders("no_match", `${noun}_id`, "must exist");
  }
  if (!tmdbId && !typed) return errorHeaders("invalid", textField, "can't be blank");
  const found = tmdbId
    ? kind.findByTmdbId(call.records, +tmdbId)
    : kind.findByText(call.records, typed);
  if (typeof found === "number") return found;
  const field = tmdbId ? "tmdb_id" : textField;
  return found.length > 0
    ? { ...errorHeaders("ambiguous", field, `fits several ${plural}`), ...candidatesHeader(found) }
    : errorHeaders("no_match", field, `fits no ${noun}`);
}

function interestsOf<Item>(records: Records, kind: InterestKind<Item>, userId: number) {
  const own = records[kind.table].rows.filter(({ user_id }) => user_id === userId);
  return own.map((interest) => kind.toJson(records, interest));
}

/** Responds with everything that a widget needs to start. A logged-out request succeeds too. */
function overview(call: Call, hasDetails: boolean): Response {
  const { records } = call;
  const server = {
    has_mail: records.hasMail,
    allows_signup: true,
    has_providers: records.hasLookups || records.services.rows.length > 0,
  };
  if (call.key === undefined && !call.findUser())
    return json({ user: null, server, interests: [] });
  const user = requireUserAndLanguage(call);
  const account = {
    user: call.currentUser(),
    server,
    interests: interestsOf(records, MOVIES, user.id),
  };
  if (!hasDetails) return json(account);
  const region = regionOf(call, user.region);
  const movie_id = new QueryParser(call.query).read("movie_id", wholeNumber(1));
  const news = newsOf(records, user).slice(0, MAX_OVERVIEW_NEWS_ITEMS);
  const inNews = news.map(({ release }) => release.movie_id);
  const films = followedFilms(call, user.id, region, inNews).filter(
    ({ movie }) => !movie_id || movie.id === movie_id,
  );
  const allowsPreview = call.query.get("preview") === "true";
  return json({
    ...account,
    person_interests: interestsOf(records, PEOPLE, user.id),
    region: region === "all" ? null : region,
    films,
    news,
    ...(allowsPreview && previewOf(films, account.interests, inNews)),
  });
}

/** Returns the authenticated user, and validates the `language` parameter. */
function requireUserAndLanguage(call: Call): UserRecord {
  const user = call.requireUser();
  call.readLanguage();
  return user;
}

function routesFor(kind: InterestKind): Routes {
  const path = `/user/${kind.resource}s`;
  const userOf = (call: Call) =>
    kind === MOVIES ? requireUserAndLanguage(call) : call.requireUser();
  function own(call: Call): InterestRecord[] {
    const { id } = userOf(call);
    return call.records[kind.table].rows.filter(({ user_id }) => user_id === id);
  }
  const list = (call: Call) => interestsOf(call.records, kind, userOf(call).id);

  return {
    [`${path}.json`]: {
      GET(call) {
        const asked = kind === MOVIES && call.query.get("overview");
        const isOverview = asked === "account" || asked === "details";
        return isOverview ? overview(call, asked === "details") : json(list(call));
      },
      POST(call) {
        const user = userOf(call);
        const resolved = resolveId(call, kind);
        if (typeof resolved !== "number") return json(list(call), 422, resolved);
        if (own(call).some(({ followed }) => followed === resolved)) return json(list(call));
        const { id } = call.records[kind.table].add({ user_id: user.id, followed: resolved });
        return json(list(call), 201, { Location: `${call.site}${path}/${id}.json` });
      },
    },
    [`${path}/:id.json`]: {
      GET: (call) => json(list(call).find(({ id }) => id === call.id) ?? notFound("interest")),
      DELETE(call) {
        if (!own(call).some(({ id }) => id === call.id)) notFound("interest");
        call.records[kind.table].remove(({ id }) => id === call.id);
        return json(list(call));
      },
    },
  };
}

function refuseAdd(call: Call, kind: InterestKind): Response {
  const list = interestsOf(call.records, kind, call.requireUser().id);
  const given = call.fields(kind.resource);
  const idField = `${kind.noun}_id`;
  const headers = given[idField]
    ? errorHeaders("no_match", idField, "must exist")
    : errorHeaders("no_match", given.tmdb_id ? "tmdb_id" : kind.textField, `fits no ${kind.noun}`);
  return json(list, 422, headers);
}

/** The "no match" response to adding an interest, by path. `failNext` uses it to simulate a 422. */
export const refusedAdds: RouteHandlers = {
  "/user/interests.json": (call) => refuseAdd(call, MOVIES),
  "/user/person_interests.json": (call) => refuseAdd(call, PEOPLE),
};

export const interestRoutes: Routes = {
  ...routesFor(MOVIES),
  ...routesFor(PEOPLE),
  "/user/interests.csv": {
    GET(call) {
      const { id } = call.requireUser();
      const { interests, movies } = call.records;
      const own = interests.rows.filter(({ user_id }) => user_id === id);
      return text(
        watchlistCsv(own.flatMap(({ followed }) => movies.find(followed) ?? [])),
        "text/csv",
      );
    },
  },
  "/user/interests/import.json": {
    GET: (call) =>
      json(latestReport(call.records, requireUserAndLanguage(call).id) ?? notFound("import")),
    POST: (call) =>
      json(importWatchlist(call.records, requireUserAndLanguage(call).id, call.bytes)),
  },
};
