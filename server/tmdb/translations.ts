// TMDB has a translation for each language and country, and falls back to none of them by itself.

import { CATALOGUES, languageFor } from "../../locales/catalogues.js";
import { normalizeLocale } from "../../protocol/language/language-tag.js";
import { movieFields } from "../catalogue/movies.js";
import type { TranslatedField, Translation } from "../catalogue/translations.js";
import { variantsIn } from "./locales.js";
import { type FilmDetails, valid } from "./shapes.js";
import type { Source } from "./source.js";
import { originalTrailer, trailerIn } from "./trailers.js";

type Settings = Pick<Source, "language" | "regions">;
type Texts = Omit<Translation, "language">;

const { entries } = movieFields;

const serverLanguage = ({ language }: Settings): string => normalizeLocale(language) ?? "en";

/** Names what a fetch keeps. A movie that was stored under another name is fetched again. */
export const storedLanguagesKey = (settings: Settings): string =>
  [serverLanguage(settings), ...[...CATALOGUES.keys()].sort()].join(" ");

/** For `include_video_language`, without which TMDB gives only the videos in the server's language. */
export function videoLanguages(settings: Settings): string {
  const tags = [serverLanguage(settings), ...CATALOGUES.keys()];
  return [...new Set(tags.map((tag) => new Intl.Locale(tag).language)), "null"].join(",");
}

/** A description serves in any country. A title does not: Quebec's is not the one on French posters. */
function textsIn(film: FilmDetails, tag: string, regions: string[]): Texts {
  const variants = variantsIn(film.translations?.translations ?? [], tag, regions);
  const isOriginal = film.original_language === new Intl.Locale(tag).language;
  const title = variants[0]?.data.title.trim() || (isOriginal ? film.original_title : null);
  const described = variants.find(({ data }) => data.overview.trim());
  return {
    title: valid(entries.title, title),
    description: valid(entries.description, described?.data.overview),
    trailer_url: trailerIn(film, tag, regions),
  };
}

export interface FilmTexts extends Texts {
  /** What differs from the above. Undefined where the answer lacks that part. */
  translations: Translation[] | undefined;
  /** The fields that would have needed the lacking part. */
  unreliableFields: TranslatedField[];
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
  const trailer_url = local.trailer_url ?? english.trailer_url ?? originalTrailer(film);
  const unreliableFields: TranslatedField[] = film.videos ? [] : ["trailer_url"];
  if (!film.translations) {
    if (!isEnglish && !ownTitle) unreliableFields.push("title");
    if (!isEnglish && !description) unreliableFields.push("description");
    return { title, description, trailer_url, translations: undefined, unreliableFields };
  }

  const translations = [...CATALOGUES.keys()]
    .filter((tag) => tag !== languageFor(language))
    .map((tag) => {
      const texts = textsIn(film, tag, settings.regions);
      return {
        language: tag,
        title: texts.title === title ? null : texts.title,
        description: texts.description === description ? null : texts.description,
        trailer_url: texts.trailer_url === trailer_url ? null : texts.trailer_url,
      };
    })
    .filter((texts) => texts.title || texts.description || texts.trailer_url);
  return { title, description, trailer_url, translations, unreliableFields };
}

/** The language in which to ask TMDB for a reader, where it is not the server's. */
export function otherLanguage(settings: Settings, tag: string | undefined): string | undefined {
  const language = tag && languageFor(tag);
  if (!language || language === languageFor(serverLanguage(settings))) return undefined;
  const locale = new Intl.Locale(language).maximize();
  // TMDB knows no scripts.
  return language.includes("-") ? `${locale.language}-${locale.region}` : language;
}
