import { de } from "./de/index.js";
import { en } from "./en/index.js";
import type { Translation } from "./message.js";

export type English = typeof en;

export type Catalogue = { [Section in keyof English]: Translation<English[Section]> };

/** By language tag. A reader gets the first that has their language and its script. */
export const CATALOGUES = new Map<string, Catalogue>([
  ["en", en],
  ["de", de],
]);

/** A tag in its usual form, without extensions: "DE_at" is "de-AT". Undefined if it is none. */
export function normalizeLocale(tag: string): string | undefined {
  try {
    const { language, script, region } = new Intl.Locale(tag.trim().replaceAll("_", "-"));
    return /^[a-z]{2,3}$/.test(language)
      ? [language, script, region].filter(Boolean).join("-")
      : undefined;
  } catch {
    return undefined;
  }
}

function writtenForm(tag: string): string {
  const { language, script } = new Intl.Locale(tag).maximize();
  return `${language}-${script}`;
}

/** The tag of the catalogue for a reader's locale: "de" for "de-AT". Undefined if there is none. */
export function languageFor(tag: string): string | undefined {
  const locale = normalizeLocale(tag);
  if (!locale || CATALOGUES.has(locale)) return locale;
  const wanted = writtenForm(locale);
  return [...CATALOGUES.keys()].find((language) => writtenForm(language) === wanted);
}

export const catalogueOf = (language: string): Catalogue => CATALOGUES.get(language) ?? en;

/** What a widget loads. It has English built in, so that language has no messages here. */
export function widgetMessages(locale: string) {
  const language = languageFor(locale) ?? "en";
  const { widgets, formats } = catalogueOf(language);
  return language === "en" ? { language } : { language, messages: widgets, formats };
}
