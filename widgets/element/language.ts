import type { formats } from "../../locales/en/formats.js";
import type { Messages } from "../../locales/message.js";
import { createLeanClient, type LeanClient } from "../../sdk/index.js";

/** One language's words. What they lack is English. */
export interface Words {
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
  words?: Words;
  loading?: Promise<void>;
}

const ENGLISH: Words = { language: "en" };
/** A widget shows nothing while it waits, so it does not wait long. */
const TIMEOUT = 4000;

const languages = new Map<string, Language>();

/** The `lang` around an element, also from outside the shadow roots that it is in. */
export function nearestLang(element: Element): string | undefined {
  const root = element.getRootNode();
  const lang = element.closest("[lang]")?.getAttribute("lang");
  return lang ?? (root instanceof ShadowRoot ? nearestLang(root.host) : undefined);
}

async function loadWords(language: Language, name: string): Promise<void> {
  try {
    const { body } = await language.client.with({ timeout: TIMEOUT }).request<Words>("messages");
    language.words = typeof body.language === "string" ? body : ENGLISH;
  } catch {
    language.words = ENGLISH;
    // A widget that is mounted later tries again.
    languages.delete(name);
  }
}

/** It starts to load the messages, so that they come beside a widget's first data. */
export function languageAt(site: string, locale: string | undefined): Language {
  const name = `${site} ${locale}`;
  const known = languages.get(name);
  if (known) return known;
  // No silent retries: a visitor is told at once, and offered to try again.
  const language: Language = { client: createLeanClient({ site, language: locale }) };
  languages.set(name, language);
  if (!locale || /^en\b/.test(locale)) language.words = ENGLISH;
  else language.loading = loadWords(language, name);
  return language;
}
