import { isRegion } from "../../protocol/language/regions.js";
import { releaseFields } from "../catalogue/releases.js";
import type { ReleaseDate } from "../catalogue/schedule-plan.js";
import { isDay } from "../util/days.js";
import { type CountryDates, valid } from "./shapes.js";

/**
 * Formats by TMDB release type. Type 1, a premiere, is omitted because it is not open to the
 * public.
 */
const FORMATS: Record<number, string> = {
  2: "theater",
  3: "theater",
  4: "digital",
  5: "dvd",
  6: "tv",
};
const LIMITED = 2;
/**
 * The release types that the sync discovers. A TV premiere alone does not put a film on the public
 * lists.
 */
export const DISCOVERED_TYPES = "2|3|4|5";
/**
 * A date further than this from a film's year is more likely a revival, and a film of that year a
 * remake.
 */
export const MAX_YEARS_APART = 10;

/**
 * Returns the years under which a film may be known: those of its premiere, its first release
 * anywhere, and its first release in `home`.
 */
export function firstYears(countries: CountryDates[], home: string): number[] {
  const premieres = countries.flatMap(({ release_dates }) =>
    release_dates.map(({ release_date }) => release_date.slice(0, 10)).filter(isDay),
  );
  const dates = datesIn(countries);
  const days = [dates, dates.filter(({ region }) => region === home)].map((some) =>
    some.map(({ released_on }) => released_on),
  );
  const firsts = [premieres, ...days].flatMap((some) => some.toSorted().slice(0, 1));
  return [...new Set(firsts.map((day) => Number(day.slice(0, 4))))];
}

/**
 * Returns the release dates in all countries. Of two dates with the same day and format, the wider
 * release wins, and then the one without a note.
 */
export function datesIn(countries: CountryDates[]): ReleaseDate[] {
  const dates = new Map<string, ReleaseDate>();
  for (const { iso_3166_1: region, release_dates } of countries) {
    if (!isRegion(region)) continue;
    const bestLast = release_dates.toSorted(
      (a, b) => a.type - b.type || Number(!a.note.trim()) - Number(!b.note.trim()),
    );
    for (const { type, release_date, note: given } of bestLast) {
      // TMDB appends "T00:00:00.000Z" to every day, but the value is not an instant.
      const [format, released_on] = [FORMATS[type], release_date.slice(0, 10)];
      if (!format || !isDay(released_on)) continue;
      const note =
        valid(releaseFields.entries.note, given) ?? (type === LIMITED ? "limited" : null);
      dates.set(`${region} ${format} ${released_on}`, { region, format, released_on, note });
    }
  }
  return [...dates.values()];
}
