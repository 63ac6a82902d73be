import type { Context, MiddlewareHandler } from "hono";
import { getCookie, setCookie } from "hono/cookie";
import { isRegion, likelyRegion } from "../../protocol/language/regions.js";
import { serverRegions } from "../database/settings.js";
import { countriesFor } from "../language/countries.js";
import { Select } from "./components.js";
import { cookieOptions, YEAR_SECONDS } from "./cookies.js";
import {
  acceptedLanguages,
  carryLanguage,
  LANGUAGE_COOKIE,
  requestedLanguage,
  useTranslator,
} from "./language.js";
import { withQuery } from "./paging.js";
import { isPage, isRead } from "./router.js";

const COOKIE = "movielist_region";
const ALL = "all";

function asChoice(given: string | null | undefined): string | undefined {
  const code = given?.toUpperCase() ?? "";
  return code === ALL.toUpperCase() ? ALL : isRegion(code) ? code : undefined;
}

/** Returns the country that a request names: itself, or in the page that it returns to. */
function requestedRegion(c: Context): string | undefined {
  const returnTo = c.var.body.get("return_to") ?? c.req.query("return_to") ?? "";
  const returnQuery = new URLSearchParams(/\?([^#]*)/.exec(returnTo)?.[1]);
  return asChoice(c.req.query("region")) ?? asChoice(returnQuery.get("region"));
}

/**
 * Returns the country whose dates a page shows: the one requested in the URL, then the user's, then
 * the last one requested in this browser, then for a guest the browser's likely country, and then
 * the server's first. Undefined means all countries, as on a server with no regions.
 */
export async function readerRegion(c: Context): Promise<string | undefined> {
  const chosen =
    requestedRegion(c) ?? c.var.pageCaller?.user.region ?? asChoice(getCookie(c, COOKIE));
  return chosen === ALL ? undefined : (chosen ?? homeRegion(c));
}

/** Returns the reader's country, regardless of any that they have requested. */
export async function homeRegion(c: Context): Promise<string | undefined> {
  const user = c.var.pageCaller?.user;
  const [first] = await serverRegions(c.var.database.read);
  return (user ? user.region : first && likelyRegion(acceptedLanguages(c))) ?? first;
}

/** Adds the current request's `region` and `language` parameters to the path of the next step. */
export const carryChoices = (c: Context, path: string): string =>
  carryLanguage(c, withQuery(path, { region: requestedRegion(c) }));

/**
 * Middleware that remembers the country and the language that a page's URL asked for, so that they
 * last through searches, forms and a sign-up. A link's language lasts for the visit, and does not override the switch.
 */
export const rememberChoices: MiddlewareHandler = async (c, next) => {
  await next();
  if (!isRead(c) || !isPage(c.req.path) || c.res.headers.has("Cache-Control")) return;
  const user = c.var.pageCaller?.user;
  const options = { ...cookieOptions(c), maxAge: YEAR_SECONDS };
  const region = !user?.region && requestedRegion(c);
  if (region) setCookie(c, COOKIE, region, options);
  const language = !user && !getCookie(c, LANGUAGE_COOKIE) && requestedLanguage(c);
  if (language) setCookie(c, LANGUAGE_COOKIE, c.var.t.locale, cookieOptions(c));
};

interface RegionFormProps {
  c: Context;
  region: string | undefined;
  /** Country names by code. Defaults to every country. */
  countries?: Record<string, string>;
}

/**
 * A form that reloads the page for another country. Renders nothing if no region applies and none
 * was requested.
 */
export function RegionForm({ c, region, countries }: RegionFormProps) {
  const t = useTranslator();
  const requested = c.req.query("region");
  const otherParameters = [...new URL(c.req.url).searchParams].filter(
    ([name]) => name !== "region" && name !== "page",
  );
  if (!region && !requested) return null;
  const offered = countries ?? countriesFor(t);
  const current = region ? t.country(region) : t("film.allCountries");
  const options = { ...(!offered[region ?? "all"] && { [region ?? "all"]: current }), ...offered };
  return (
    <form class="region">
      {otherParameters.map(([name, value]) => (
        <input type="hidden" name={name} value={value} />
      ))}
      <Select label={t("film.datesFor")} name="region" value={region ?? "all"} options={options} />
      <button type="submit">{t("film.showDates")}</button>
    </form>
  );
}
