import type { IgnoredParameter } from "../protocol/release-list/release-script.js";
import { formatsHeader } from "../protocol/releases/list-formats.js";
import type { Day, Release } from "../protocol/types.js";
import { addDays } from "../protocol/util/days.js";
import { FieldFault } from "../protocol/validation/faults.js";
import * as rules from "../protocol/validation/rules.js";
import { invalid } from "./answers.js";
import type { Call } from "./call.js";
import { readFields } from "./fields.js";
import type { Records } from "./records.js";
import { stateFor } from "./states.js";

const POPULAR_DAYS = 30;

interface Defaults {
  /** The user's. */
  region?: string | null;
  from?: Day;
  /** The address names the movie, and so wins over `movie_id`. */
  isOfOneMovie?: boolean;
  /** Is kept in the link to the next page. */
  key?: string;
  /** For a look: each film comes once, with its state today. */
  isByFilm?: boolean;
  /** Is told of each unreadable filter, which is then left out instead of refused. */
  ignore?: (parameter: IgnoredParameter) => void;
}

/** The parameters that every list of releases takes, each "" where it is left out. */
function readFilters({ query }: Call, { ignore, isOfOneMovie }: Defaults) {
  const isJsonFeed = !ignore && !isOfOneMovie;
  function read(name: string, faultOf: (value: string) => string | false): string {
    const given = query.get(name) ?? "";
    const value = given.trim();
    const fault = value && faultOf(value);
    if (!fault) return value;
    if (!ignore) invalid({ [name]: [fault] });
    ignore({ name, value: given, fault });
    return "";
  }
  const by = (rule: rules.Rule<unknown>) => (value: string) => {
    const result = rule.read(value);
    return result instanceof FieldFault && result.message;
  };
  const formats = (query.get("format") ?? "").toLowerCase().split(",");
  const region = read("region", (value) => value !== "all" && by(rules.region)(value));
  const tagOf = (value: string): string => {
    const tag = value && rules.language.read(value);
    return tag instanceof FieldFault ? "" : tag;
  };
  return {
    format: [...new Set(formats.map((format) => format.trim()))].filter(Boolean).sort().join(),
    region: region === "all" ? region : region.toUpperCase(),
    from: read("from", by(rules.day)),
    to: read("to", by(rules.day)),
    movie_id: read("movie_id", by(rules.wholeNumber(1))),
    language: tagOf(read("language", by(rules.language))),
    state_on: isJsonFeed ? read("state_on", by(rules.day)) : "",
    pick: read("pick", (pick) => pick !== "popular" && 'must be "popular"'),
  };
}

/** The request's region, or else the user's, or else the server's. */
export function regionOf({ query, records }: Call, usual?: string | null): string {
  const given = query.get("region");
  if (given?.trim() === "all") return "all";
  const { region } = readFields({ region: given }, { region: rules.optional(rules.region) });
  return region || usual || records.region || "all";
}

export const isIn = (region: string, release: Release): boolean =>
  region === "all" || (release.region ?? region) === region;

const soonestOfEach = <T extends Release>(releases: T[]): T[] =>
  releases.filter(
    (release) => releases.find(({ movie_id }) => movie_id === release.movie_id) === release,
  );

/** Each film's soonest release, the most popular first. */
function byPopularity<T extends Release>({ popularities }: Records, releases: T[]): T[] {
  const popularity = ({ movie_id }: T) => popularities.get(movie_id) ?? Number.MAX_VALUE;
  return soonestOfEach(releases).sort(
    (a, b) =>
      popularity(b) - popularity(a) ||
      a.released_on.localeCompare(b.released_on) ||
      a.movie_id - b.movie_id,
  );
}

/** One page of the loaded releases that pass the request's filters, and its headers. */
export function releasePage<T extends Release>(
  call: Call,
  load: () => T[],
  defaults: Defaults,
): [T[], Record<string, string>] {
  const { records } = call;
  const filters = readFilters(call, defaults);
  const { format, movie_id, pick } = filters;
  const state_on = defaults.isByFilm ? records.today : filters.state_on;
  const region = filters.region || defaults.region || records.region || "all";
  const from = filters.from || (pick ? records.today : (defaults.from ?? ""));
  const to = filters.to || (pick && addDays(from, POPULAR_DAYS));
  const hasFormat = (release: Release) => !format || format.split(",").includes(release.format);
  const isListed = (release: Release): boolean =>
    isIn(region, release) &&
    release.released_on >= from &&
    (!to || release.released_on <= to) &&
    (!movie_id || defaults.isOfOneMovie || release.movie_id === Number(movie_id));

  const dated = state_on ? records.datedReleases().filter((each) => isIn(region, each)) : [];
  function withState(release: T): T {
    if (!state_on) return release;
    const releases = dated.filter(({ movie_id }) => movie_id === release.movie_id);
    return { ...release, state: stateFor(call, { year: release.movie.year, releases }, state_on) };
  }
  function passing(): T[] {
    const releases = load().filter(isListed).filter(hasFormat);
    return (defaults.isByFilm ? soonestOfEach(releases) : releases).map(withState);
  }

  if (!pick) {
    const [shown, headers] = call.page(passing, { ...filters, key: defaults.key ?? "" });
    if (!state_on || Number(call.query.get("page")) > 1) return [shown, headers];
    const formats = load()
      .filter(isListed)
      .map((release) => release.format);
    return [shown, { ...headers, ...formatsHeader(formats) }];
  }
  const [picked] = call.page(() => byPopularity(records, passing()));
  return [picked.sort((a, b) => a.released_on.localeCompare(b.released_on) || a.id - b.id), {}];
}
