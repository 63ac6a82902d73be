import * as v from "valibot";

// Schemas for the parts of TMDB's responses that MovieList reads.

const maybeText = v.nullish(v.string(), "");
/**
 * A part requested with `append_to_response`. A missing or malformed part becomes undefined, which
 * means unknown.
 */
const optionalPart = <Part extends v.GenericSchema>(schema: Part) =>
  v.fallback(v.optional(schema), undefined);
/** Older responses encode numbers as strings. */
const lenientNumber = v.pipe(
  v.nullish(v.union([v.number(), v.string()]), 0),
  v.transform((value) => Number(value) || 0),
);
const pageOf = <Item extends v.GenericSchema>(item: Item) =>
  v.object({ results: v.array(item), total_pages: v.optional(v.number(), 1) });

const adultFlags = { adult: v.nullish(v.boolean()), softcore: v.nullish(v.boolean()) };

export const isNotAdult = (record: {
  adult?: boolean | null;
  softcore?: boolean | null;
}): boolean => !record.adult && !record.softcore;

const briefFilm = v.object({
  ...adultFlags,
  id: v.number(),
  title: maybeText,
  original_title: maybeText,
  release_date: maybeText,
  poster_path: maybeText,
});
export type BriefFilm = v.InferOutput<typeof briefFilm>;

export const briefPerson = v.object({
  ...adultFlags,
  id: v.number(),
  name: maybeText,
  original_name: maybeText,
  profile_path: maybeText,
  popularity: lenientNumber,
  known_for_department: optionalPart(maybeText),
  /** Only search results have this. A TV series has no `title`. */
  known_for: optionalPart(v.array(v.object({ ...adultFlags, title: maybeText }))),
});
export type BriefPerson = v.InferOutput<typeof briefPerson>;

export const filmPage = pageOf(briefFilm);
export const personPage = pageOf(briefPerson);
export const foundById = v.object({ movie_results: v.array(briefFilm) });

const countryDates = v.object({
  iso_3166_1: v.string(),
  release_dates: v.array(
    v.object({
      type: v.number(),
      release_date: maybeText,
      certification: maybeText,
      note: maybeText,
    }),
  ),
});
export type CountryDates = v.InferOutput<typeof countryDates>;

const translation = v.object({
  iso_639_1: maybeText,
  iso_3166_1: maybeText,
  data: v.nullish(v.object({ title: maybeText, overview: maybeText }), {}),
});

const providerEntry = v.object({
  provider_id: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(2 ** 31 - 1)),
  provider_name: maybeText,
  logo_path: maybeText,
  display_priority: lenientNumber,
});
export type ProviderEntry = v.InferOutput<typeof providerEntry>;

export const providerList = v.object({
  results: v.array(
    v.object({
      ...providerEntry.entries,
      display_priorities: v.nullish(v.record(v.string(), lenientNumber)),
    }),
  ),
});

const providers = v.nullish(v.array(providerEntry), []);
const countryOffers = v.object({
  link: maybeText,
  flatrate: providers,
  free: providers,
  ads: providers,
  rent: providers,
  buy: providers,
});

const video = v.object({
  iso_639_1: maybeText,
  iso_3166_1: maybeText,
  type: maybeText,
  official: v.nullish(v.boolean()),
  site: maybeText,
  key: maybeText,
  published_at: maybeText,
});

export const filmDetails = v.object({
  ...briefFilm.entries,
  original_language: maybeText,
  overview: maybeText,
  imdb_id: maybeText,
  status: maybeText,
  runtime: lenientNumber,
  popularity: lenientNumber,
  alternative_titles: optionalPart(v.object({ titles: v.array(v.object({ title: maybeText })) })),
  credits: optionalPart(
    v.object({
      cast: v.array(
        v.object({ ...briefPerson.entries, character: maybeText, order: lenientNumber }),
      ),
      crew: v.array(v.object({ ...briefPerson.entries, job: maybeText })),
    }),
  ),
  translations: optionalPart(v.object({ translations: v.array(translation) })),
  "watch/providers": optionalPart(v.object({ results: v.record(v.string(), countryOffers) })),
  videos: optionalPart(v.object({ results: v.array(video) })),
  // Required, so that a response without the dates fails and is reported to the operator.
  release_dates: v.object({ results: v.array(countryDates) }),
});
export type FilmDetails = v.InferOutput<typeof filmDetails>;

export const filmography = v.object({
  cast: v.array(v.object({ ...briefFilm.entries, character: maybeText })),
  crew: v.array(v.object({ ...briefFilm.entries, job: maybeText })),
});

/** Returns a value as MovieList's own validation would store it, or null if it is invalid. */
export function valid<T>(schema: v.GenericSchema<unknown, T>, value: unknown) {
  const result = v.safeParse(schema, value);
  return (result.success ? result.output : null) ?? null;
}

export const TMDB_IMAGE_BASE_URL = "https://image.tmdb.org/";

export const imageUrl = (size: string, path: string): string | null =>
  path ? `${TMDB_IMAGE_BASE_URL}t/p/${size}${path}` : null;
