import { languageFor } from "../../locales/catalogues.js";
import { dateFieldsOf } from "../../protocol/releases/release-fields.js";
import type { FilmState, Release } from "../../protocol/types.js";
import type { ReleaseFilter } from "../catalogue/releases.js";
import { stateContextOf } from "../catalogue/states.js";
import { EPOCH_TIMESTAMPS } from "../util/days.js";
import type { Film } from "./films.js";

/**
 * A film that is not stored has no id or timestamps. The placeholders are constant, so that the
 * ETag is stable.
 */
const UNSTORED = { id: 0, ...EPOCH_TIMESTAMPS };

/** Returns a film, its upcoming releases and its state as they would appear if the film were stored. */
export function previewOf(
  film: Film,
  filter: ReleaseFilter,
): { movie: Release["movie"]; upcoming: Release[]; state: FilmState } {
  const { region, language } = filter;
  const { t, today } = stateContextOf(filter);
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
    .filter(({ released_on }) => released_on >= today)
    .sort((a, b) => a.released_on.localeCompare(b.released_on));
  return {
    movie,
    upcoming: dates.map((date) => ({ ...UNSTORED, movie_id: 0, ...dateFieldsOf(date), movie })),
    state: t.state({ year: movie.year, releases, elsewhere: film.dates }, today),
  };
}
