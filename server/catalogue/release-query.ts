import * as v from "valibot";
import type { Day } from "../../protocol/types.js";
import type { Queries } from "../database/schema.js";
import { regionFor } from "../database/settings.js";
import { day, language, region, unlessBlank, wholeNumber } from "../errors/validation.js";
import { pagingQuery, queryText } from "../http/paging.js";
import { type TimeZone, today } from "../util/days.js";
import { classicTime, endOfSpan } from "./classic-time.js";
import type { ReleaseFilter } from "./releases.js";
import type { ReaderLanguage } from "./translate.js";

/** How far ahead `pick=popular` looks, unless `to` says. */
const POPULAR_DAYS = 30;

export const wordList = v.pipe(
  queryText,
  v.toLowerCase(),
  v.transform((given) => given.split(",").map((format) => format.trim())),
  v.transform((formats) => [...new Set(formats)].filter(Boolean).sort()),
);

export const languageQuery = v.object({ language: unlessBlank(language) });
export type LanguageQuery = v.InferOutput<typeof languageQuery>;

/** The parameters that every list of releases takes. */
export const releaseQuery = v.object({
  format: wordList,
  region: unlessBlank(
    v.pipe(
      v.lazy((given) => (given === "all" ? v.literal("all") : region)),
      v.string(),
    ),
  ),
  from: unlessBlank(day),
  to: unlessBlank(day),
  movie_id: unlessBlank(wholeNumber(1)),
  ...languageQuery.entries,
  pick: unlessBlank(v.literal("popular", 'must be "popular"')),
  // Classic's names. Any other `time` is ignored, since pages add one to get past a cache.
  release_format: wordList,
  time: v.fallback(classicTime, undefined),
});
export type ReleaseQuery = v.InferOutput<typeof releaseQuery>;

export const listQuery = v.object({ ...releaseQuery.entries, ...pagingQuery.entries });
export type ListQuery = v.InferOutput<typeof listQuery>;

interface Defaults {
  user?: { region: string | null; time_zone: TimeZone } | null;
  /** Left out, the list has past releases too. */
  from?: Day;
  language?: ReaderLanguage;
}

export async function toFilter(
  db: Queries,
  query: Partial<ReleaseQuery>,
  defaults: Defaults,
): Promise<ReleaseFilter> {
  const isPopular = query.pick === "popular";
  const day = today(defaults.user?.time_zone);
  const from = query.from ?? (isPopular ? day : defaults.from);
  const span = query.time ?? (isPopular ? `${POPULAR_DAYS} days` : undefined);
  const region = query.region ?? (await regionFor(db, defaults.user));
  return {
    formats: query.format?.length ? query.format : query.release_format,
    region: region === "all" ? undefined : region,
    from,
    to: query.to ?? (span && endOfSpan(from ?? day, span)),
    movieId: query.movie_id,
    isPopular,
    language: query.language ?? defaults.language,
  };
}
