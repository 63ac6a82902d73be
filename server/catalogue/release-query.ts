import * as v from "valibot";
import {
  dateRange,
  FILTER_RULES,
  PICK_PROBLEM,
  parseWords,
} from "../../protocol/releases/release-filters.js";
import type { Day } from "../../protocol/types.js";
import type { Queries } from "../database/schema.js";
import { regionFor } from "../database/settings.js";
import { schemaOf, unlessBlank } from "../errors/validation.js";
import { pagingQuery, queryText } from "../http/paging.js";
import { type TimeZone, today } from "../util/days.js";
import { classicTime, endOfSpan } from "./classic-time.js";
import type { ReleaseFilter } from "./releases.js";
import type { ReaderLanguage } from "./translate.js";

export const wordList = v.pipe(queryText, v.transform(parseWords));

export const languageQuery = v.object({ language: unlessBlank(schemaOf(FILTER_RULES.language)) });
export type LanguageQuery = v.InferOutput<typeof languageQuery>;

/** The query parameters that every release list accepts. */
export const releaseQuery = v.object({
  format: wordList,
  region: unlessBlank(schemaOf(FILTER_RULES.region)),
  from: unlessBlank(schemaOf(FILTER_RULES.from)),
  to: unlessBlank(schemaOf(FILTER_RULES.to)),
  movie_id: unlessBlank(schemaOf(FILTER_RULES.movie_id)),
  ...languageQuery.entries,
  pick: unlessBlank(v.literal("popular", PICK_PROBLEM)),
  // Parameters of MovieList Classic. An invalid `time` is ignored, because pages use it as a cache
  // buster.
  release_format: wordList,
  time: v.fallback(classicTime, undefined),
});
export type ReleaseQuery = v.InferOutput<typeof releaseQuery>;

export const listQuery = v.object({ ...releaseQuery.entries, ...pagingQuery.entries });
export type ListQuery = v.InferOutput<typeof listQuery>;

interface Defaults {
  user?: { region: string | null; time_zone: TimeZone } | null;
  /** Default first day of the list. If omitted, past releases are included. */
  from?: Day;
  language?: ReaderLanguage;
}

export async function toFilter(
  db: Queries,
  query: Partial<ReleaseQuery>,
  defaults: Defaults,
): Promise<ReleaseFilter> {
  const day = today(defaults.user?.time_zone);
  const { from, to } = dateRange(query, day, defaults.from);
  const region = query.region ?? (await regionFor(db, defaults.user));
  return {
    formats: query.format?.length ? query.format : query.release_format,
    region: region === "all" ? undefined : region,
    from,
    to: query.time && !query.to ? endOfSpan(from ?? day, query.time) : to,
    movieId: query.movie_id,
    isPopular: query.pick === "popular",
    language: query.language ?? defaults.language,
  };
}
