import type { Day } from "../types.js";

/** Converts a day to a `Date` at midnight UTC, which represents the day wherever one is needed. */
export const dayAsDate = (day: Day): Date => new Date(`${day}T00:00:00Z`);

export const addDays = (day: Day, days: number): Day =>
  new Date(dayAsDate(day).getTime() + days * 86_400_000).toISOString().slice(0, 10);

export function isDay(text: string): boolean {
  return (
    /^(1[89]|2\d)\d\d-\d\d-\d\d$/.test(text) &&
    !Number.isNaN(dayAsDate(text).getTime()) &&
    addDays(text, 0) === text
  );
}

/** Returns the latest of several days, or of several ISO timestamps. */
export const latest = (...times: string[]): string => times.sort().at(-1) ?? "";

/** Returns today's date in the visitor's time zone, which may differ from the server's. */
export function localToday(): Day {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
