// When a response lacks some of a film's texts, the values last received from TMDB are kept until
// the absence is confirmed.

import type { MovieRow } from "../catalogue/movies.js";
import { otherTitlesOf } from "../catalogue/other-titles.js";
import { syncedFields } from "../catalogue/translate.js";
import {
  TRANSLATED_FIELDS,
  type Translation,
  titlesIn,
  translationsOf,
} from "../catalogue/translations.js";
import type { Queries } from "../database/schema.js";
import type { Absences } from "./absences.js";
import type { Film } from "./films.js";

function withPreviousFields(film: Film, own: MovieRow, absences: Absences): Film["movie"] {
  const kept = Object.entries(syncedFields(own)).filter(([field, value]) => {
    if (value === null) return false;
    if (film.unreliableFields.some((unreliableFields) => unreliableFields === field))
      return !absences.isExpired(field);
    return Reflect.get(film.movie, field) === null && !absences.isGone(field);
  });
  return { ...film.movie, ...Object.fromEntries(kept) };
}

function withPreviousTranslations(film: Film, stored: Translation[], absences: Absences) {
  const all = new Map(film.translations?.map((each) => [each.language, each]));
  for (const { language, ...last } of stored) {
    for (const field of TRANSLATED_FIELDS) {
      const texts = all.get(language) ?? {
        language,
        title: null,
        description: null,
        trailer_url: null,
      };
      if (!last[field] || texts[field]) continue;
      const name = `${field} ${language}`;
      const isPartMissing = field === "trailer_url" && film.unreliableFields.includes(field);
      if (!(isPartMissing ? absences.isExpired(name) : absences.isGone(name)))
        all.set(language, { ...texts, [field]: last[field] });
    }
  }
  return [...all.values()];
}

/** Returns the translations to store, or undefined to leave the stored ones unchanged. */
function translationsToStore(film: Film, own: MovieRow, stored: Translation[], absences: Absences) {
  if (!film.translations)
    return stored.length > 0 && absences.isExpired("translations") ? [] : undefined;
  // Translations hold only what differs from the main texts, so the stored ones can't be reused
  // after the languages change.
  const isComparable = own.translated_into === film.translatedInto;
  return withPreviousTranslations(film, isComparable ? stored : [], absences);
}

export async function withPreviousTexts(
  db: Queries,
  film: Film,
  own: MovieRow,
  absences: Absences,
): Promise<Film> {
  const movie = withPreviousFields(film, own, absences);
  const stored = await translationsOf(db, own.id);
  const translations = translationsToStore(film, own, stored, absences);
  const titles = [film.movie.title, ...film.otherTitles, ...titlesIn(translations ?? stored)];
  const handled = [...titles, ...titlesIn(stored)];
  const missing = (await otherTitlesOf(db, own.id)).filter((title) => !handled.includes(title));
  const kept = missing.filter((title) =>
    film.hasOtherTitles ? !absences.isGone(`also ${title}`) : !absences.isExpired(`also ${title}`),
  );
  const otherTitles = [...titles, ...kept].filter((title) => title !== movie.title);
  return { ...film, movie, translations, otherTitles };
}
