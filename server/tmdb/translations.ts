// TMDB has a translation for each language and country, and falls back to none of them by itself.

import { CATALOGUES, languageFor } from "../../locales/catalogues.js";
import { normalizeLocale } from "../../protocol/language-tag.js";
import { movieFields } from "../catalogue/movies.js";
import type { Translation } from "../catalogue/translations.js";
import { type FilmDetails, valid } from "./shapes.js";
import type { Source } from "./source.js";

type Settings = Pick<Source, "language" | "regions">;
type Texts = Omit<Translation, "language">;
export type TextField = keyof Texts;

const { entries } = movieFields;

const serverLanguage = ({ language }: Settings): string => normalizeLocale(language) ?? "en";

/** Names what a fetch keeps. A movie that was stored under another name is fetched again. */
export const keptLanguages = (settings: Settings): string =>
  [serverLanguage(settings), ...[...CATALOGUES.keys()].sort()].join(" ");

/** Those in a tag's language and script. First is the tag's country, then the server's, then the usual one. */
function variantsOf(film: FilmDetails, tag: string, regions: string[]) {
  const wanted = new Intl.Locale(tag).maximize();
  const countries = [new Intl.Locale(tag).region, ...regions.slice(0, 1), wanted.region];
  const rank = (country: string): number =>
    countries.includes(country) ? countries.indexOf(country) : countries.length;
  return (film.translations?.translations ?? [])
    .filter(({ iso_639_1, iso_3166_1 }) => {
      const locale = iso_639_1 === wanted.language && normalizeLocale(`${iso_639_1}-${iso_3166_1}`);
      return locale && new Intl.Locale(locale).maximize().script === wanted.script;
    })
    .sort((a, b) => rank(a.iso_3166_1) - rank(b.iso_3166_1));
}

/** A description serves in any country. A title does not: Quebec's is not the one on French posters. */
function textsIn(film: FilmDetails, tag: string, regions: string[]): Texts {
  const variants = variantsOf(film, tag, regions);
  const isOriginal = film.original_language === new Intl.Locale(tag).language;
  const title = variants[0]?.data.title.trim() || (isOriginal ? film.original_title : null);
  const described = variants.find(({ data }) => data.overview.trim());
  return {
    title: valid(entries.title, title),
    description: valid(entries.description, described?.data.overview),
  };
}

export interface FilmTexts extends Texts {
  /** What differs from the above. Undefined where the answer lacks that part. */
  translations: Translation[] | undefined;
  /** The fields that would have needed the lacking part. */
  unsure: TextField[];
}

/** A film's texts in the server's language, else in English, else as in the original. */
export function textsOf(film: FilmDetails, settings: Settings): FilmTexts {
  const language = serverLanguage(settings);
  const isEnglish = languageFor(language) === "en";
  const given = {
    title: valid(entries.title, film.title),
    description: valid(entries.description, film.overview),
  };
  const local = textsIn(film, language, isEnglish ? [] : settings.regions);
  const english = textsIn(film, "en", []);
  // The original title is also what TMDB gives for want of a translation.
  const ownTitle = (film.title !== film.original_title && given.title) || local.title;
  const title = ownTitle ?? english.title ?? given.title;
  const description = given.description ?? local.description ?? english.description;
  if (!film.translations) {
    const unsure: TextField[] = [];
    if (!isEnglish && !ownTitle) unsure.push("title");
    if (!isEnglish && !description) unsure.push("description");
    return { title, description, translations: undefined, unsure };
  }

  const translations = [...CATALOGUES.keys()]
    .filter((tag) => tag !== languageFor(language))
    .map((tag) => {
      const texts = textsIn(film, tag, settings.regions);
      return {
        language: tag,
        title: texts.title === title ? null : texts.title,
        description: texts.description === description ? null : texts.description,
      };
    })
    .filter((texts) => texts.title || texts.description);
  return { title, description, translations, unsure: [] };
}

/** The language in which to ask TMDB for a reader, where it is not the server's. */
export function otherLanguage(settings: Settings, tag: string | undefined): string | undefined {
  const language = tag && languageFor(tag);
  if (!language || language === languageFor(serverLanguage(settings))) return undefined;
  const locale = new Intl.Locale(language).maximize();
  // TMDB knows no scripts.
  return language.includes("-") ? `${locale.language}-${locale.region}` : language;
}
