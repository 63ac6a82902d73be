import type { Day } from "../../protocol/types.js";
import { addDays, dayAsDate, isDay, latest } from "../../protocol/util/days.js";

const twoDigits = (number: number): string => String(number).padStart(2, "0");

export const formatDay = (year: number, month: number, day: number): Day =>
  `${String(year).padStart(4, "0")}-${twoDigits(month)}-${twoDigits(day)}`;

/** A user's, by its IANA name. With none it is the server's. */
export type TimeZone = string | null | undefined;

const clocks = new Map<string, Intl.DateTimeFormat>();

/** What the clocks of a zone show at a time, as the instant at which UTC's show the same. */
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

export const hourIn = (zone: string): number => wallTime(new Date(), zone).getUTCHours();

/** The time at which a day begins. */
export function startOf(day: Day, zone?: TimeZone): string {
  if (!zone) return new Date(`${day}T00:00`).toISOString();
  const midnight = dayAsDate(day).getTime();
  // The offset may change that night, so the day begins by the one before or the one after.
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

/** "Jan 7, 2027" */
export const formatDate = (day: Day): string => longDay.format(dayAsDate(day));

export const now = (): string => new Date().toISOString();

export function timestamps(): { created_at: string; updated_at: string } {
  const time = now();
  return { created_at: time, updated_at: time };
}
