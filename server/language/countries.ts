import { allRegions } from "../../protocol/language/regions.js";
import { type Translator, translatorFor } from "./translator.js";

/** Names by code, in the order of the names. */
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

/** The code of a country that a file gives by its code or its English name. */
export const regionNamed = (name: string): string | undefined =>
  CODES.get(name.trim().toUpperCase());
