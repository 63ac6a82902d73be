// Computes a film's release status. Every widget and page uses this one implementation.

import type { Day, FilmState } from "../types.js";
import { addDays, dayAsDate } from "../util/days.js";

/** How many days a release counts as new. A cinema run is rarely longer. */
export const NEW_FOR_DAYS = 42;
/** A film can open in some countries years after its premiere. Any later release is a revival. */
const MAX_OPENING_DELAY_YEARS = 2;
/** How far into a year a film of the previous year may still get its first local release date. */
const UNDATED_GRACE_DAYS = 180;

export interface DatedFilm {
  year: number | null;
  /** All of the film's releases in the reader's country, including past ones, in any order. */
  releases: { released_on: Day; format: string }[];
  /** The film's releases in other countries, used only if `releases` is empty. */
  elsewhere?: { released_on: Day; region?: string | null }[];
}

export interface StateWords {
  inCinemas: string;
  outNow: string;
  /** Contains the placeholder `{year}`. */
  outSince: string;
  noDate: string;
}

const yearOf = (day: Day): number => Number(day.slice(0, 4));

/** Formats the time until a day, such as "Tomorrow" or "In 3 weeks". */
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

/**
 * Returns a film's status. A recent release takes priority, then an upcoming one, then past ones.
 */
export function filmState(
  { year, releases, elsewhere = [] }: DatedFilm,
  today: Day,
  language: string,
  words: StateWords,
): FilmState {
  const inOrder = [...releases].sort((a, b) => a.released_on.localeCompare(b.released_on));
  const past = inOrder.filter(({ released_on }) => released_on <= today);
  const isRevival = (day: Day) => year !== null && yearOf(day) - year > MAX_OPENING_DELAY_YEARS;
  // A revival screening counts as recent only on the day itself.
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
  if (since === null) {
    const [abroad] = (first ? [] : elsewhere)
      .flatMap(({ released_on: day, region }) => (region ? { day, region } : []))
      .sort((a, b) => `${a.day} ${a.region}`.localeCompare(`${b.day} ${b.region}`));
    return { kind: "undated", day: null, text: words.noDate, ...(abroad && { elsewhere: abroad }) };
  }
  const day = past.at(-1)?.released_on ?? null;
  return { kind: "out", day, text: words.outSince.replace("{year}", `${since}`) };
}

/** Whether a film has come out, so that nobody can be promised a mail "when it comes out". */
export const isOut = (state: FilmState | undefined): boolean =>
  !!state && state.kind !== "coming" && state.kind !== "undated";

/**
 * Whether a film's state may stand beside a release's date. A state such as "Out now" or "In 3 weeks"
 * that refers to another release may not, because readers would apply it to this date.
 */
export const isStateOf = (state: FilmState | undefined, day: Day): state is FilmState =>
  state?.day === day;
