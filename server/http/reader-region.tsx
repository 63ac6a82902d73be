import type { Context } from "hono";
import { normalizeLocale } from "../../protocol/language/language-tag.js";
import { isRegion } from "../../protocol/language/regions.js";
import { serverRegions } from "../database/settings.js";
import { countriesFor } from "../language/countries.js";
import { Select } from "./components.js";
import { acceptedLanguages, useTranslator } from "./language.js";

/**
 * Infers a region from Accept-Language. Only tags of the first language count, because many
 * browsers append "en-US" wherever they are.
 */
function browserRegion(c: Context): string | undefined {
  const locales = acceptedLanguages(c)
    .flatMap((tag) => normalizeLocale(tag) ?? [])
    .map((tag) => new Intl.Locale(tag));
  return locales.find(
    ({ language, region }) => language === locales[0]?.language && region && isRegion(region),
  )?.region;
}

/**
 * Returns the country whose dates a page shows: the one requested in the URL, then the user's (or
 * for a guest, the browser's), then the server's first region. Undefined means all countries, as on
 * a server with no regions.
 */
export async function readerRegion(c: Context, requested?: string): Promise<string | undefined> {
  if (requested) return requested === "all" ? undefined : requested;
  const { database, viewer } = c.var;
  const [first] = await serverRegions(database.read);
  return (viewer ? viewer.region : first && browserRegion(c)) ?? first;
}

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
  const { region: requested, page: _page, ...otherParameters } = c.req.query();
  if (!region && !requested) return null;
  const offered = countries ?? countriesFor(t);
  const current = region ? t.country(region) : t("film.allCountries");
  const options = { ...(!offered[region ?? "all"] && { [region ?? "all"]: current }), ...offered };
  return (
    <form class="region">
      {Object.entries(otherParameters).map(([name, value]) => (
        <input type="hidden" name={name} value={value} />
      ))}
      <Select label={t("film.datesFor")} name="region" value={region ?? "all"} options={options} />
      <button type="submit">{t("film.showDates")}</button>
    </form>
  );
}
