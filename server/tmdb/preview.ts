import { languageFor } from "../../locales/catalogues.js";
import type { Release } from "../../protocol/types.js";
import type { ReleaseFilter } from "../catalogue/releases.js";
import type { Film } from "./films.js";

/** What is not stored has no id and no times. These stay the same, so that an ETag does too. */
const NEVER = new Date(0).toISOString();
const UNSTORED = { id: 0, created_at: NEVER, updated_at: NEVER };

/** A film and its next release, as a reader would see them if it were stored. */
export function previewOf(
  film: Film,
  { from = "", region, language }: ReleaseFilter,
): { movie: Release["movie"]; next: Release | null } {
  const texts = film.translations?.find(
    (translation) => language && translation.language === languageFor(language),
  );
  const movie: Release["movie"] = {
    ...UNSTORED,
    ...film.movie,
    title: texts?.title ?? film.movie.title,
    description: texts?.description ?? film.movie.description,
    source: "tmdb",
  };
  const [date] = film.dates
    .filter((each) => each.released_on >= from && (!region || each.region === region))
    .sort((a, b) => a.released_on.localeCompare(b.released_on));
  return {
    movie,
    next: date ? { ...UNSTORED, movie_id: 0, region: null, note: null, ...date, movie } : null,
  };
}
