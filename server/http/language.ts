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
    /** For the reader of a page. What a cache may keep goes by its `language` parameter instead. */
    t: Translator;
    /** Set on the administrator's pages. */
    isEnglishOnly: true | undefined;
  }
}

export const LANGUAGE_COOKIE = "movielist_language";

/** Each tag costs a parse, and no browser sends more. */
const MOST_ACCEPTED = 20;

const ENGLISH = translatorFor();

export const TranslatorContext = createContext(ENGLISH);

export const useTranslator = (): Translator => useContext(TranslatorContext);

const ifSpoken = (tag?: string | null): string | undefined =>
  tag && languageFor(tag) ? tag : undefined;

/** The browser's languages, the most wanted first. */
export const acceptedLanguages = (c: Context): string[] =>
  parseAccept(c.req.header("Accept-Language") ?? "")
    .filter(({ q }) => q > 0)
    .slice(0, MOST_ACCEPTED)
    .map(({ type }) => type);

const askedLanguage = (c: Context): string | undefined => ifSpoken(c.req.query("language"));

/** Only a page has a reader, so only a page pays for their language and the server's name. */
export const chooseLanguage: MiddlewareHandler = (c, next) => {
  c.set("t", ENGLISH);
  if (!isPage(c.req.path) || c.req.path === "/health") return next();
  const tag =
    askedLanguage(c) ??
    ifSpoken(getCookie(c, LANGUAGE_COOKIE)) ??
    acceptedLanguages(c).find(ifSpoken);
  if (tag) c.set("t", translatorFor(tag));
  // The page that says the database is away goes by the last known name.
  return refreshBranding(c.var.database.read).then(next, next);
};

/** Once it is known whose page this is. Only the address outranks their language. */
export function followUserLanguage(c: Context, user: { language: string | null }): void {
  const tag = askedLanguage(c) ?? ifSpoken(user.language);
  if (tag) c.set("t", translatorFor(tag));
}

export function keepToEnglish(c: Context): void {
  c.set("t", ENGLISH);
  c.set("isEnglishOnly", true);
}

/** The next step's path, with the language that this step's address asked for. */
export function carryLanguage(c: Context, path: string): string {
  const language = askedLanguage(c);
  if (!language) return path;
  return `${path}${path.includes("?") ? "&" : "?"}${new URLSearchParams({ language })}`;
}
