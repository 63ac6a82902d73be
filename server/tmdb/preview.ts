import { languageFor } from "../../locales/catalogues.js";
import { dateFieldsOf } from "../../protocol/releases/release-fields.js";
import type { Day, FilmState, Release } from "../../protocol/types.js";
import type { ReleaseFilter } from "../catalogue/releases.js";
import { stateContextOf } from "../catalogue/states.js";
import { EPOCH_TIMESTAMPS } from "../util/days.js";
import type { Film } from "./films.js";

/**
 * A film that is not stored has no id or timestamps. The placeholders are constant, so that the
 * ETag is stable.
 */
const UNSTORED = { id: 0, ...EPOCH_TIMESTAMPS };

/** Returns a film, its releases from `filter.from` and its state as they would appear if the film were stored. */
export function previewOf(
  film: Film,
  filter: ReleaseFilter,
  day?: Day,
): { movie: Release["movie"]; releases: Release[]; state: FilmState } {
  const { t, today } = stateContextOf(filter, day);
  const { region, language, from = today } = filter;
  const texts = film.translations?.find(
    (translation) => language && translation.language === languageFor(language),
  );
  const movie: Release["movie"] = {
    ...UNSTORED,
    ...film.movie,
    title: texts?.title ?? film.movie.title,
    description: texts?.description ?? film.movie.description,
    trailer_url: texts?.trailer_url ?? film.movie.trailer_url,
    source: "tmdb",
  };
  const releases = film.dates.filter((each) => !region || each.region === region);
  const dates = releases
    .filter(({ released_on }) => released_on >= from)
    .sort((a, b) => a.released_on.localeCompare(b.released_on));
  return {
    movie,
    releases: dates.map((date) => ({ ...UNSTORED, movie_id: 0, ...dateFieldsOf(date), movie })),
    state: t.state({ year: movie.year, releases, elsewhere: film.dates }, today),
  };
}
