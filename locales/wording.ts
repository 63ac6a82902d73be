import { catalogueOf, directionOf, languageFor } from "./catalogues.js";
import { describeFormat } from "./formats.js";
import { interpolateParts, pluralFormOf } from "./message.js";
import type { Catalogue } from "./shape.js";

/** The catalogue and the formatters for one locale. */
export interface Wording {
  /** The reader's own tag, such as "de-AT", which dates and numbers follow. */
  locale: string;
  /** The catalogue's tag, such as "de". It is "en" if no catalogue matches the locale. */
  language: string;
  dir: "ltr" | "rtl";
  catalogue: Catalogue;
  /** Formats a `YYYY-MM-DD` day, as in "Jan 7, 2027". */
  day(day: string): string;
  /** Describes a release's format and note, as in "In cinemas, limited". */
  format(release: { format: string; note?: string | null }): string;
  country(region: string): string;
  /** Fills in one of the widgets' messages, for a list whose text is written by the server. */
  text(name: keyof Catalogue["widgets"], values?: Record<string, string>): string;
}

export function wordingFor(locale = "en"): Wording {
  const language = languageFor(locale) ?? "en";
  const catalogue = catalogueOf(language);
  // Without the fallback to "en", an unknown locale would get the machine's own.
  const days = new Intl.DateTimeFormat([locale, "en"], { dateStyle: "medium", timeZone: "UTC" });
  const countries = new Intl.DisplayNames(language, { type: "region" });
  return {
    locale,
    language,
    dir: directionOf(language),
    catalogue,
    // A date with no time is parsed as midnight UTC.
    day: (day) => days.format(new Date(day)),
    format: (release) => describeFormat(release, catalogue.formats),
    country: (region) => countries.of(region) ?? region,
    text: (name, values = {}) =>
      interpolateParts(
        pluralFormOf(catalogue.widgets[name], language, values.count),
        (key) => values[key],
      ).join(""),
  };
}
