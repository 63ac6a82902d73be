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

function writtenForm(tag: string): string | undefined {
  try {
    const { language, script } = new Intl.Locale(tag).maximize();
    return `${language}-${script}`;
  } catch {
    return undefined;
  }
}

/** The tag of the catalogue for a reader's locale: "de" for "de-AT". Undefined if there is none. */
export function languageFor(tag: string): string | undefined {
  if (CATALOGUES.has(tag)) return tag;
  const wanted = writtenForm(tag.trim().replaceAll("_", "-"));
  return [...CATALOGUES.keys()].find((language) => writtenForm(language) === wanted);
}

export const catalogueOf = (language: string): Catalogue => CATALOGUES.get(language) ?? en;

/** What a widget loads. It has English built in, so that language has no messages here. */
export function widgetMessages(locale: string) {
  const language = languageFor(locale) ?? "en";
  const { widgets, formats } = catalogueOf(language);
  return language === "en" ? { language } : { language, messages: widgets, formats };
}
