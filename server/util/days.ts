import type { Day } from "../../protocol/types.js";
import { addDays, dayAsDate, isDay, latest } from "../../protocol/util/days.js";

const twoDigits = (number: number): string => String(number).padStart(2, "0");

export const formatDay = (year: number, month: number, day: number): Day =>
  `${String(year).padStart(4, "0")}-${twoDigits(month)}-${twoDigits(day)}`;

/** A user's IANA time zone name. Null or undefined means the server's time zone. */
export type TimeZone = string | null | undefined;

const clocks = new Map<string, Intl.DateTimeFormat>();

/** Returns a `Date` whose UTC fields show the wall-clock time in `timeZone` at `time`. */
export function wallTime(time: Date, timeZone: string): Date {
  const clock =
    clocks.get(timeZone) ??
    new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  clocks.set(timeZone, clock);
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(clock.format(time)) ?? [];
  return new Date(time.getTime() + (sign === "-" ? -1 : 1) * (+hours * 60 + +minutes) * 60_000);
}

export const dayOf = (time: Date, zone?: TimeZone): Day =>
  zone
    ? wallTime(time, zone).toISOString().slice(0, 10)
    : formatDay(time.getFullYear(), time.getMonth() + 1, time.getDate());

export const today = (zone?: TimeZone): Day => dayOf(new Date(), zone);

/**
 * Returns the day that a browser reported if it is plausible in some time zone, and otherwise today
 * in `zone`, so that a wrong clock does not break a widget.
 */
export function readersDay(reported: Day | undefined, zone?: TimeZone): Day {
  if (!reported) return today(zone);
  const utc = today("UTC");
  return reported >= addDays(utc, -1) && reported <= addDays(utc, 1) ? reported : today(zone);
}

export const hourIn = (zone: string): number => wallTime(new Date(), zone).getUTCHours();

/** Returns the instant at which a day begins in a time zone, as an ISO timestamp. */
export function startOf(day: Day, zone?: TimeZone): string {
  if (!zone) return new Date(`${day}T00:00`).toISOString();
  const midnight = dayAsDate(day).getTime();
  // The UTC offset may change that night, so try the offsets of the day before and the day after.
  const starts = [-1, 1].map((days) => {
    const near = new Date(midnight + days * 86_400_000);
    return midnight - (wallTime(near, zone).getTime() - near.getTime());
  });
  return new Date(
    Math.min(...starts.filter((start) => dayOf(new Date(start), zone) >= day)),
  ).toISOString();
}

export { addDays, dayAsDate, isDay, latest };

const longDay = new Intl.DateTimeFormat("en-US", { dateStyle: "medium", timeZone: "UTC" });

/** Formats a day in US English, such as "Jan 7, 2027". */
export const formatDate = (day: Day): string => longDay.format(dayAsDate(day));

export const now = (): string => new Date().toISOString();

/** Returns the timestamp that is so many milliseconds ahead, or in the past if they are negative. */
export const fromNow = (milliseconds: number): string =>
  new Date(Date.now() + milliseconds).toISOString();

export const timestamps = (time = now()) => ({ created_at: time, updated_at: time });

/** Constant timestamps, for output that must be the same every time. */
export const EPOCH_TIMESTAMPS = timestamps(new Date(0).toISOString());
