import { allRegions } from "../../protocol/language/regions.js";
import { type Translator, translatorFor } from "./translator.js";

/** Maps country codes to their names in the translator's language, sorted by name. */
export function countriesFor(t: Translator): Record<string, string> {
  const { compare } = new Intl.Collator(t.language);
  return Object.fromEntries(
    allRegions()
      .map((region) => [region, t.country(region)] as const)
      .sort(([, a], [, b]) => compare(a, b)),
  );
}

export const COUNTRIES = countriesFor(translatorFor());

const CODES = new Map([
  ...Object.entries(COUNTRIES).flatMap(
    ([code, name]) =>
      [
        [code, code],
        [name.toUpperCase(), code],
      ] as const,
  ),
  ["UK", "GB"],
  ["USA", "US"],
]);

/** Returns the code of a country that an imported file identifies by code or by English name. */
export const regionNamed = (name: string): string | undefined =>
  CODES.get(name.trim().toUpperCase());
