import type { Context } from "hono";
import { setCookie } from "hono/cookie";
import { languageFor } from "../../locales/catalogues.js";
import { findCaller } from "../accounts/authentication.js";
import { isOwnPath } from "../accounts/guards.js";
import { updateUser } from "../accounts/users.js";
import { fields, language } from "../errors/validation.js";
import { cookieOptions, YEAR_SECONDS } from "../http/cookies.js";
import { acceptedLanguages, LANGUAGE_COOKIE } from "../http/language.js";
import { redirect } from "../http/responses.js";
import type { WithBody } from "../http/validators.js";
import { translatorFor } from "../language/translator.js";

export const switchFields = fields({ language });

/**
 * Replaces a URL's `language` parameter, which would override the user's choice. A login page's URL
 * has another one nested in `return_to`.
 */
function replaceLanguage(url: string, tag: string, depth = 1): string {
  const [path, search] = url.split(/\?(.*)/s);
  const query = new URLSearchParams(search);
  const returnTo = query.get("return_to");
  if (!query.has("language")) return url;
  query.set("language", tag);
  if (returnTo && depth > 0) query.set("return_to", replaceLanguage(returnTo, tag, depth - 1));
  return `${path}?${query}`;
}

/** Adds the browser's region to a language: choosing English in a British browser selects en-GB. */
const withBrowserRegion = (c: Context, tag: string): string =>
  translatorFor(acceptedLanguages(c).find((each) => languageFor(each) === tag) ?? tag).locale;

export async function switchLanguage(c: WithBody<typeof switchFields>): Promise<Response> {
  const tag = withBrowserRegion(c, c.req.valid("json").language);
  const caller = await findCaller(c);
  await caller?.write((db) => updateUser(db, caller.user.id, { language: tag }));
  setCookie(c, LANGUAGE_COOKIE, tag, { ...cookieOptions(c), maxAge: YEAR_SECONDS });
  const page = c.var.body.get("return_to") ?? "";
  return redirect(c, isOwnPath(page) ? replaceLanguage(page, tag) : "/");
}
