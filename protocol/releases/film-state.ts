// The one rule for where a film stands, which every widget and page shows.

import type { Day, FilmState } from "../types.js";
import { addDays, dayAsDate } from "../util/days.js";

/** How long a release counts as new. A cinema run is rarely longer. */
export const NEW_FOR_DAYS = 42;
/** A film reaches some countries years after its first. Later than this, it is a revival. */
const MAX_OPENING_DELAY_YEARS = 2;
/** Last year's film with no date here may still get one. */
const UNDATED_GRACE_DAYS = 180;

export interface DatedFilm {
  year: number | null;
  /** All of those in the reader's country, past ones too, in any order. */
  releases: { released_on: Day; format: string }[];
}

export interface StateWords {
  inCinemas: string;
  outNow: string;
  /** Has `{year}`. */
  outSince: string;
  noDate: string;
}

const yearOf = (day: Day): number => Number(day.slice(0, 4));

/** "Tomorrow", "In 3 weeks" */
function timeUntil(day: Day, today: Day, language: string): string {
  const days = (dayAsDate(day).getTime() - dayAsDate(today).getTime()) / 86_400_000;
  const [length, unit] =
    days < 14
      ? ([1, "day"] as const)
      : days < 63
        ? ([7, "week"] as const)
        : days < 730
          ? ([30.4, "month"] as const)
          : ([365, "year"] as const);
  const numeric = days <= 1 ? "auto" : "always";
  const text = new Intl.RelativeTimeFormat(language, { numeric }).format(
    Math.round(days / length),
    unit,
  );
  return text.charAt(0).toLocaleUpperCase(language) + text.slice(1);
}

/** What is new comes first, then what is next, then what is over. */
export function filmState(
  { year, releases }: DatedFilm,
  today: Day,
  language: string,
  words: StateWords,
): FilmState {
  const inOrder = [...releases].sort((a, b) => a.released_on.localeCompare(b.released_on));
  const past = inOrder.filter(({ released_on }) => released_on <= today);
  const isRevival = (day: Day) => year !== null && yearOf(day) - year > MAX_OPENING_DELAY_YEARS;
  // An old film's screening is over on the next day.
  const recent = past.filter(
    ({ released_on, format }) =>
      released_on === today ||
      (released_on > addDays(today, -NEW_FOR_DAYS) &&
        !(format === "theater" && isRevival(released_on))),
  );
  const latest = recent.at(-1);
  if (latest) {
    const day = latest.released_on;
    return recent.some(({ released_on, format }) => released_on === day && format === "theater")
      ? { kind: "in_cinemas", day, text: words.inCinemas }
      : { kind: "out_now", day, text: words.outNow };
  }

  const next = inOrder[past.length]?.released_on;
  if (next) return { kind: "coming", day: next, text: timeUntil(next, today, language) };

  const first = past[0]?.released_on;
  const isOld = year !== null && year < yearOf(addDays(today, -UNDATED_GRACE_DAYS));
  const since = first && !isRevival(first) ? yearOf(first) : isOld ? year : null;
  if (since === null) return { kind: "undated", day: null, text: words.noDate };
  const day = past.at(-1)?.released_on ?? null;
  return { kind: "out", day, text: words.outSince.replace("{year}", `${since}`) };
}
