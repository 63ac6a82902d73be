import * as v from "valibot";
import type { Day } from "../../protocol/types.js";
import { unlessBlank } from "../errors/validation.js";
import { addDays, dayAsDate } from "../util/days.js";

const SPAN = /^(\d{1,3})[ +.]?(day|week|month|year)s?$/i;

/**
 * The `time` parameter of MovieList Classic, which sets how far ahead a list goes, such as
 * "3 months". A bare number is a cache buster and is ignored.
 */
export const classicTime = unlessBlank(
  v.pipe(
    v.string(),
    v.check(
      (given) => SPAN.test(given) || /^\d+$/.test(given),
      'must be such as "1 week" or "3 months"',
    ),
    v.transform((given) => (SPAN.test(given) ? given : undefined)),
  ),
);

export function endOfSpan(from: Day, span: string): Day {
  const [, count, unit = ""] = SPAN.exec(span.toLowerCase()) ?? [];
  if (unit === "day" || unit === "week")
    return addDays(from, Number(count) * (unit === "week" ? 7 : 1));
  const start = dayAsDate(from);
  const month = start.getUTCMonth() + Number(count) * (unit === "year" ? 12 : 1);
  const dayIn = (offset: number, day: number): number =>
    Date.UTC(start.getUTCFullYear(), month + offset, day);
  // A month after 31 January is the last day of February.
  return new Date(Math.min(dayIn(0, start.getUTCDate()), dayIn(1, 0))).toISOString().slice(0, 10);
}
