import { catalogueOf, languageFor } from "../locales/catalogues.js";
import { type DatedFilm, filmState } from "../protocol/releases/film-state.js";
import type { Day, FilmState } from "../protocol/types.js";
import type { Call } from "./call.js";

/** Returns a film's state, with its text in the requested language. */
export function stateFor(
  { query, records }: Call,
  film: DatedFilm & { id?: number | null },
  today: Day,
): FilmState {
  const language = languageFor(query.get("language") || "en") ?? "en";
  const elsewhere = records.releases.rows.filter(({ movie_id }) => movie_id === film.id);
  return filmState({ elsewhere, ...film }, today, language, catalogueOf(language).states);
}
