import type { ListRegion } from "../protocol/release-list/look-list.js";
import type { IgnoredParameter } from "../protocol/release-list/release-script.js";
import { formatsHeader } from "../protocol/releases/list-formats.js";
import {
  dateRange,
  FILTER_RULES,
  PICK_PROBLEM,
  parseWords,
} from "../protocol/releases/release-filters.js";
import type { Day, Release } from "../protocol/types.js";
import { day } from "../protocol/validation/rules.js";
import type { Call } from "./call.js";
import { stateFor } from "./film-state.js";
import { QueryParser } from "./query-parser.js";
import type { Records } from "./records.js";

export interface ListDefaults {
  /** The user's region. */
  region?: string | null;
  from?: Day;
  /** Whether the path names the movie, in which case the `movie_id` parameter is ignored. */
  isSingleMovie?: boolean;
  /** The feed key, which is repeated in the link to the next page. */
  key?: string;
  /** Whether to list each film only once, with its state today, as a look does. */
  isOnePerFilm?: boolean;
  /** If set, an invalid filter is added to this list instead of being refused. */
  ignored?: IgnoredParameter[];
}

export function readFilters({ query }: Call, { ignored, isSingleMovie }: ListDefaults) {
  const given = new QueryParser(query, ignored);
  return {
    format: parseWords(query.get("format") ?? ""),
    region: given.read("region", FILTER_RULES.region),
    from: given.read("from", FILTER_RULES.from),
    to: given.read("to", FILTER_RULES.to),
    movie_id: given.read("movie_id", FILTER_RULES.movie_id),
    language: given.read("language", FILTER_RULES.language),
    state_on: ignored || isSingleMovie ? undefined : given.read("state_on", day),
    pick: given.check("pick", (pick) => pick === "popular", PICK_PROBLEM),
  };
}

/** Returns the `region` parameter, or else the user's region, or else the server's default. */
export const regionOf = ({ query, records }: Call, userRegion?: string | null): string =>
  new QueryParser(query).read("region", FILTER_RULES.region) ??
  userRegion ??
  records.region ??
  "all";

export const isInRegion = (region: string, release: Release): boolean =>
  region === "all" || (release.region ?? region) === region;

const earliestPerFilm = <T extends Release>(releases: T[]): T[] =>
  releases.filter(
    (release) => releases.find(({ movie_id }) => movie_id === release.movie_id) === release,
  );

/**
 * Returns each film's earliest release, most popular film first. The server does the same in SQL.
 */
function byPopularity<T extends Release>({ popularities }: Records, releases: T[]): T[] {
  const popularity = ({ movie_id }: T) => popularities.get(movie_id) ?? Number.MAX_VALUE;
  return earliestPerFilm(releases).sort(
    (a, b) =>
      popularity(b) - popularity(a) ||
      a.released_on.localeCompare(b.released_on) ||
      a.movie_id - b.movie_id,
  );
}

/**
 * Applies the request's filters to the loaded releases, and returns one page with its response
 * headers.
 */
export function releasePage<T extends Release>(
  call: Call,
  load: () => T[],
  defaults: ListDefaults,
): [T[], Record<string, string>, ListRegion] {
  const { records } = call;
  const filters = readFilters(call, defaults);
  const { format, movie_id, pick } = filters;
  const state_on = defaults.isOnePerFilm ? (defaults.from ?? records.today) : filters.state_on;
  const region = filters.region || defaults.region || records.region || "all";
  const { from = "", to } = dateRange(filters, records.today, defaults.from);
  const hasFormat = (release: Release) => format.length === 0 || format.includes(release.format);
  const isInSpan = (release: Release): boolean =>
    release.released_on >= from &&
    (!to || release.released_on <= to) &&
    (!movie_id || defaults.isSingleMovie || release.movie_id === movie_id);
  const isListed = (release: Release) => isInRegion(region, release) && isInSpan(release);
  function listRegion(shown: T[]): ListRegion {
    if (region === "all") return {};
    const first = shown.length === 0 && load().filter(isInSpan).find(hasFormat);
    return { region, firstElsewhere: first && !isInRegion(region, first) ? first : undefined };
  }

  const dated = state_on ? records.datedReleases().filter((each) => isInRegion(region, each)) : [];
  function withState(release: T): T {
    if (!state_on) return release;
    const releases = dated.filter(({ movie_id }) => movie_id === release.movie_id);
    return { ...release, state: stateFor(call, { year: release.movie.year, releases }, state_on) };
  }
  function matchingReleases(): T[] {
    const releases = load().filter(isListed).filter(hasFormat);
    return (defaults.isOnePerFilm ? earliestPerFilm(releases) : releases).map(withState);
  }

  if (!pick) {
    const [shown, headers] = call.page(matchingReleases, { ...filters, key: defaults.key });
    if (!state_on || Number(call.query.get("page")) > 1) return [shown, headers, listRegion(shown)];
    const formats = load()
      .filter(isListed)
      .map((release) => release.format);
    return [shown, { ...headers, ...formatsHeader(formats) }, listRegion(shown)];
  }
  const [picked] = call.page(() => byPopularity(records, matchingReleases()));
  picked.sort((a, b) => a.released_on.localeCompare(b.released_on) || a.id - b.id);
  return [picked, {}, listRegion(picked)];
}
