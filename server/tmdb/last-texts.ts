// What an answer lacks of a film's texts stands as TMDB last gave it, until its absence is confirmed.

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

function lastFields(film: Film, own: MovieRow, absences: Absences): Film["movie"] {
  const kept = Object.entries(syncedFields(own)).filter(([field, value]) => {
    if (value === null) return false;
    if (film.unsure.some((unsure) => unsure === field)) return !absences.isExpired(field);
    return Reflect.get(film.movie, field) === null && !absences.isGone(field);
  });
  return { ...film.movie, ...Object.fromEntries(kept) };
}

function lastTranslations(film: Film, stored: Translation[], absences: Absences) {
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
      const isPartLacking = field === "trailer_url" && film.unsure.includes(field);
      if (!(isPartLacking ? absences.isExpired(name) : absences.isGone(name)))
        all.set(language, { ...texts, [field]: last[field] });
    }
  }
  return [...all.values()];
}

/** Undefined leaves the stored ones as they are. */
function settleTranslations(film: Film, own: MovieRow, stored: Translation[], absences: Absences) {
  if (!film.translations)
    return stored.length > 0 && absences.isExpired("translations") ? [] : undefined;
  // After a change of language, the stored ones differ from another text than the new ones do.
  const isComparable = own.translated_into === film.translatedInto;
  return lastTranslations(film, isComparable ? stored : [], absences);
}

export async function withLastTexts(
  db: Queries,
  film: Film,
  own: MovieRow,
  absences: Absences,
): Promise<Film> {
  const movie = lastFields(film, own, absences);
  const stored = await translationsOf(db, own.id);
  const translations = settleTranslations(film, own, stored, absences);
  const titles = [film.movie.title, ...film.otherTitles, ...titlesIn(translations ?? stored)];
  const settled = [...titles, ...titlesIn(stored)];
  const lacking = (await otherTitlesOf(db, own.id)).filter((title) => !settled.includes(title));
  const kept = lacking.filter((title) =>
    film.hasOtherTitles ? !absences.isGone(`also ${title}`) : !absences.isExpired(`also ${title}`),
  );
  const otherTitles = [...titles, ...kept].filter((title) => title !== movie.title);
  return { ...film, movie, translations, otherTitles };
}
