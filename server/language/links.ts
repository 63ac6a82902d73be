import type { Translator } from "./translator.js";

/** Locales that a URL without a `language` parameter already produces. */
const DEFAULT_LOCALES = ["en", "en-US"];

/** The `language` parameter that a URL needs in order to show what this reader sees. */
export const languageToCarry = ({ locale }: Translator): string | undefined =>
  DEFAULT_LOCALES.includes(locale) ? undefined : locale;

/** Adds the reader's language to a URL that has no `language` parameter yet. */
export function withLanguage(url: string, t: Translator): string {
  const language = languageToCarry(t);
  return language ? `${url}${url.includes("?") ? "&" : "?"}language=${language}` : url;
}

export interface Link {
  label: string;
  url: string;
}

export const linkAsText = ({ label, url }: Link): string => `${label}: ${url}`;
