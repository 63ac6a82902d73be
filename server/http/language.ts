import type { Context, MiddlewareHandler } from "hono";
import { getCookie } from "hono/cookie";
import { createContext, useContext } from "hono/jsx";
import { parseAccept } from "hono/utils/accept";
import { languageFor } from "../../locales/catalogues.js";
import { refreshBranding } from "../database/settings.js";
import { type Translator, translatorFor } from "../language/translator.js";
import { isPage } from "./router.js";

declare module "hono" {
  interface ContextVariableMap {
    /**
     * Translator for the reader of a page. A cacheable response must use its `language` parameter
     * instead.
     */
    t: Translator;
    /** True on the administrator's pages, which are not translated. */
    isEnglishOnly: true | undefined;
  }
}

export const LANGUAGE_COOKIE = "movielist_language";

/** Limits the work of parsing Accept-Language. No browser sends more tags. */
const MAX_ACCEPTED_LANGUAGES = 20;

const ENGLISH = translatorFor();

export const TranslatorContext = createContext(ENGLISH);

export const useTranslator = (): Translator => useContext(TranslatorContext);

const ifSupported = (tag?: string | null): string | undefined =>
  tag && languageFor(tag) ? tag : undefined;

/** Returns the browser's languages, most preferred first. */
export const acceptedLanguages = (c: Context): string[] =>
  parseAccept(c.req.header("Accept-Language") ?? "")
    .filter(({ q }) => q > 0)
    .slice(0, MAX_ACCEPTED_LANGUAGES)
    .map(({ type }) => type);

export const requestedLanguage = (c: Context): string | undefined =>
  ifSupported(c.req.query("language"));

/**
 * Chooses the reader's language and refreshes the branding. Only pages need either, so other
 * requests skip the work.
 */
export const chooseLanguage: MiddlewareHandler = (c, next) => {
  c.set("t", ENGLISH);
  if (!isPage(c.req.path) || c.req.path === "/health") return next();
  const tag =
    requestedLanguage(c) ??
    ifSupported(getCookie(c, LANGUAGE_COOKIE)) ??
    acceptedLanguages(c).find(ifSupported);
  if (tag) c.set("t", translatorFor(tag));
  // If the database is unavailable, continue, so that the error page uses the last known branding.
  return refreshBranding(c.var.database.read).then(next, next);
};

/**
 * Switches to the user's language once the user is known. Only the `language` query parameter takes
 * precedence.
 */
export function followUserLanguage(c: Context, user: { language: string | null }): void {
  const tag = requestedLanguage(c) ?? ifSupported(user.language);
  if (tag) c.set("t", translatorFor(tag));
}

export function forceEnglish(c: Context): void {
  c.set("t", ENGLISH);
  c.set("isEnglishOnly", true);
}

/** Adds the current request's `language` query parameter, if any, to the path of the next step. */
export function carryLanguage(c: Context, path: string): string {
  const language = requestedLanguage(c);
  if (!language) return path;
  return `${path}${path.includes("?") ? "&" : "?"}${new URLSearchParams({ language })}`;
}
