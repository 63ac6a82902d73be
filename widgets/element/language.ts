import type { formats } from "../../locales/en/formats.js";
import type { Messages } from "../../locales/message.js";
import { createClient, type MovieListClient } from "../../sdk/index.js";

/** The messages of one language. Missing messages fall back to English. */
export interface Translations {
  language: string;
  /** If unset, a widget inherits the page's text direction. */
  dir?: "rtl";
  messages?: Messages;
  formats?: Record<keyof typeof formats, string>;
}

/** The client and translations shared by all widgets with the same server and locale. */
export interface Language {
  /** An unauthenticated client, which avoids CORS preflights and allows cached responses. */
  client: MovieListClient;
  /** Undefined while the translations are loading. */
  translations?: Translations;
  loading?: Promise<void>;
}

const ENGLISH: Translations = { language: "en" };
/** A short timeout, because a widget is invisible until its translations have loaded. */
const TIMEOUT_MS = 4000;

const languages = new Map<string, Language>();

async function loadTranslations(language: Language, cacheKey: string): Promise<void> {
  try {
    const { body } = await language.client
      .with({ timeout: TIMEOUT_MS })
      .request<Translations>("messages");
    language.translations = typeof body.language === "string" ? body : ENGLISH;
  } catch {
    language.translations = ENGLISH;
    // Drop the cache entry, so that a widget that is mounted later tries again.
    languages.delete(cacheKey);
  }
}

/**
 * Returns the shared `Language`. The first call starts loading its translations, concurrently with
 * the widget's data.
 */
export function getLanguage(site: string, locale: string | undefined): Language {
  const cacheKey = `${site} ${locale}`;
  const cached = languages.get(cacheKey);
  if (cached) return cached;
  // No automatic retries: the visitor sees the error immediately, with a retry button.
  const language: Language = { client: createClient({ site, language: locale, retries: 0 }) };
  languages.set(cacheKey, language);
  if (!locale || /^en\b/.test(locale)) language.translations = ENGLISH;
  else language.loading = loadTranslations(language, cacheKey);
  return language;
}
