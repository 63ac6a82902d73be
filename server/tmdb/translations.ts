// TMDB has a separate translation for each language and country, and does not fall back between
// them, so this module does.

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

/**
 * Identifies the languages that a fetch stores. A movie that was stored with a different key is
 * fetched again.
 */
export const storedLanguagesKey = (settings: Settings): string =>
  [serverLanguage(settings), ...[...CATALOGUES.keys()].sort()].join(" ");

/**
 * Returns the value for `include_video_language`, without which TMDB returns only videos in the
 * server's language.
 */
export function videoLanguages(settings: Settings): string {
  const own = serverLanguage(settings);
  // TMDB takes a bare language for one country's, such as "pt" for Portugal's, so keep the full tags.
  return [...new Set([own, new Intl.Locale(own).language, "null", ...CATALOGUES.keys()])].join(",");
}

/**
 * Returns a film's texts in a language. A description from any country will do, but a title will
 * not: Quebec's title is not the one on French posters.
 */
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
  /**
   * The texts in other languages, where they differ from the main texts. Undefined if the response
   * lacked the translations.
   */
  translations: Translation[] | undefined;
  /** Fields that depend on a part that the response lacked. */
  unreliableFields: TranslatedField[];
}

/**
 * Returns a film's texts in the server's language, falling back to English and then to the
 * original.
 */
export function textsOf(film: FilmDetails, settings: Settings): FilmTexts {
  const language = serverLanguage(settings);
  const isEnglish = languageFor(language) === "en";
  const given = {
    title: valid(entries.title, film.title),
    description: valid(entries.description, film.overview),
  };
  const local = textsIn(film, language, isEnglish ? [] : settings.regions);
  const english = textsIn(film, "en", []);
  // TMDB also returns the original title when it has no translation.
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

/**
 * Returns the language to request from TMDB for a reader, or undefined if the server's language
 * applies.
 */
export function otherLanguage(settings: Settings, tag: string | undefined): string | undefined {
  const language = tag && languageFor(tag);
  if (!language || language === languageFor(serverLanguage(settings))) return undefined;
  const locale = new Intl.Locale(language).maximize();
  // TMDB does not support script subtags, so use a country instead.
  return language.includes("-") ? `${locale.language}-${locale.region}` : language;
}
