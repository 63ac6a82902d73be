import type { formats } from "../../locales/en/formats.js";
import type { Messages } from "../../locales/message.js";
import { createLeanClient, type LeanClient } from "../../sdk/index.js";

/** One language's words. What they lack is English. */
export interface Translations {
  language: string;
  /** Without it, a widget runs as its page does. */
  dir?: "rtl";
  messages?: Messages;
  formats?: Record<keyof typeof formats, string>;
}

/** What the widgets of one server and one locale share. */
export interface Language {
  /** Sends with no key, which spares a preflight and lets caches answer. */
  client: LeanClient;
  /** Undefined while they are on their way. */
  translations?: Translations;
  loading?: Promise<void>;
}

const ENGLISH: Translations = { language: "en" };
/** A widget shows nothing while it waits, so it does not wait long. */
const TIMEOUT_MS = 4000;

const languages = new Map<string, Language>();

/** The `lang` around an element, also from outside the shadow roots that it is in. */
export function nearestLang(element: Element): string | undefined {
  const root = element.getRootNode();
  const lang = element.closest("[lang]")?.getAttribute("lang");
  return lang ?? (root instanceof ShadowRoot ? nearestLang(root.host) : undefined);
}

async function loadTranslations(language: Language, cacheKey: string): Promise<void> {
  try {
    const { body } = await language.client
      .with({ timeout: TIMEOUT_MS })
      .request<Translations>("messages");
    language.translations = typeof body.language === "string" ? body : ENGLISH;
  } catch {
    language.translations = ENGLISH;
    // A widget that is mounted later tries again.
    languages.delete(cacheKey);
  }
}

/** It starts to load the messages, so that they come beside a widget's first data. */
export function getLanguage(site: string, locale: string | undefined): Language {
  const cacheKey = `${site} ${locale}`;
  const cached = languages.get(cacheKey);
  if (cached) return cached;
  // No silent retries: a visitor is told at once, and offered to try again.
  const language: Language = { client: createLeanClient({ site, language: locale }) };
  languages.set(cacheKey, language);
  if (!locale || /^en\b/.test(locale)) language.translations = ENGLISH;
  else language.loading = loadTranslations(language, cacheKey);
  return language;
}
