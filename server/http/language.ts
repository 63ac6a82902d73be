import type { Context, MiddlewareHandler } from "hono";
import { createContext, useContext } from "hono/jsx";
import { type Translator, translatorFor } from "../translator.js";

declare module "hono" {
  interface ContextVariableMap {
    /** For the reader of a page. What a cache may keep goes by its `language` parameter instead. */
    t: Translator;
  }
}

export const TranslatorContext = createContext(translatorFor());

export const useTranslator = (): Translator => useContext(TranslatorContext);

const pageLanguage = (c: Context): string | undefined => c.req.query("language");

export const chooseLanguage: MiddlewareHandler = (c, next) => {
  c.set("t", translatorFor(pageLanguage(c)));
  return next();
};
