import * as ar from "./ar/index.js";
import * as de from "./de/index.js";
import * as en from "./en/index.js";
import * as es from "./es/index.js";
import * as fr from "./fr/index.js";
import * as it from "./it/index.js";
import * as ja from "./ja/index.js";
import * as ko from "./ko/index.js";
import * as nl from "./nl/index.js";
import * as pl from "./pl/index.js";
import * as ptBR from "./pt-BR/index.js";
import type { Catalogue } from "./shape.js";
import * as zh from "./zh/index.js";

/**
 * The catalogues by language tag. A reader gets the first that matches their language and script.
 */
export const CATALOGUES = new Map<string, Catalogue>([
  ["en", en],
  ["de", de],
  ["fr", fr],
  ["es", es],
  ["it", it],
  ["pt-BR", ptBR],
  ["nl", nl],
  ["pl", pl],
  ["ja", ja],
  ["ko", ko],
  ["zh", zh],
  ["ar", ar],
]);

function languageAndScript(tag: string): string | undefined {
  try {
    const { language, script } = new Intl.Locale(tag).maximize();
    return `${language}-${script}`;
  } catch {
    return undefined;
  }
}

/**
 * Returns the tag of the catalogue for a locale ("de" for "de-AT"), or undefined if there is none.
 */
export function languageFor(tag: string): string | undefined {
  if (CATALOGUES.has(tag)) return tag;
  const wanted = languageAndScript(tag.trim().replaceAll("_", "-"));
  return [...CATALOGUES.keys()].find((language) => languageAndScript(language) === wanted);
}

export const catalogueOf = (language: string): Catalogue => CATALOGUES.get(language) ?? en;

export const directionOf = (language: string): "ltr" | "rtl" =>
  /\p{sc=Arabic}|\p{sc=Hebrew}/u.test(catalogueOf(language).formats.theater) ? "rtl" : "ltr";

/**
 * Returns the translations that a widget loads. English has none, because widgets have it built in.
 */
export function widgetMessages(locale: string) {
  const language = languageFor(locale) ?? "en";
  const { widgets, formats } = catalogueOf(language);
  if (language === "en") return { language };
  return {
    language,
    messages: widgets,
    formats,
    ...(directionOf(language) === "rtl" && { dir: "rtl" }),
  };
}
