import type { Day } from "../../../protocol/types.js";
import { addDays, formatDay, isDay } from "../../util/days.js";
import { isWeekday, monthNamed, plainSpelling } from "./month-names.js";

export type DateOrder = "dmy" | "mdy";

export type DateReading =
  | { kind: "day"; day: Day }
  /** A date with a numeric day and month, and its value under each order. */
  | { kind: "numeric"; dmy: Day | undefined; mdy: Day | undefined }
  /** An incomplete date: only a year, a month or a season. */
  | { kind: "partial" }
  | { kind: "invalid"; cause?: "no year" | "no such day" };

/** Expands a two-digit year to four digits. */
export type FullYear = (twoDigits: number) => number;

export const from1950: FullYear = (year) => year + (year < 50 ? 2000 : 1900);

/**
 * Matches the filler words and suffixes in dates such as "25th of January", "14 de abril",
 * "1er mars", "terça-feira", "2031 r." and "2031年4月14日".
 */
const FILLERS =
  /(?<=\d)(st|nd|rd|th|er|o)\b|\b(of|the|del?|le|el|il|den|feira|r|roku)\b|(?<=\d ?)[年月日号년월일]/g;
/** Matches a leading two-digit year in Chinese, Japanese and Korean, which write the year first. */
const YEAR_FIRST = /^(\d\d) ?[年년]/;
/** Matches a time after a date. The day is used as written, regardless of the time's zone. */
const TIME =
  /(?:t|[,،]? (?:(?:at|um|a las|alle(?: ore)?|ore|as|om|a|o|godz\.|في|-) )?|(?<=[日일)]))(?:(?:午前|午後|上午|下午|晚上|오전|오후|[ap]m) ?)?\d{1,2}(?::\d\d(?::\d\d(?:[.,]\d+)?)?|h\d{0,2}|[時时点시](?: ?\d\d[分분])?|\.\d\d(?= ?u)|(?= ?[ap]m)) ?(?:[ap]\.? ?m\.?|[صم])? ?[a-z]{0,4} ?(?:[+-][\d:]+)?$/;
const SPREADSHEET_EPOCH = "1899-12-30";

const LEAP_YEAR = "2000";

function dayOf(
  year: string,
  month: string | number,
  day: string,
  fullYear = from1950,
): Day | undefined {
  const text = formatDay(
    year.length > 2 ? Number(year) : fullYear(Number(year)),
    Number(month),
    Number(day),
  );
  return isDay(text) ? text : undefined;
}

const exactly = (day: Day | undefined): DateReading =>
  day ? { kind: "day", day } : { kind: "invalid", cause: "no such day" };

const withoutYear = (day: Day | undefined): DateReading =>
  day ? { kind: "invalid", cause: "no year" } : { kind: "invalid" };

function readNumbers(numbers: string[], fullYear: FullYear): DateReading {
  const [first = "", second = "", third = ""] = numbers;
  const shape = numbers.map((number) => (number.length <= 2 ? "n" : number.length)).join(" ");
  switch (shape) {
    case "4":
      return { kind: "partial" };
    case "4 n":
    case "n 4": {
      const [year, month] = shape === "4 n" ? [first, second] : [second, first];
      return { kind: dayOf(year, month, "1") ? "partial" : "invalid" };
    }
    case "n n":
      return withoutYear(dayOf(LEAP_YEAR, first, second) ?? dayOf(LEAP_YEAR, second, first));
    case "5":
      return exactly(addDays(SPREADSHEET_EPOCH, Number(first)));
    case "8":
      return exactly(dayOf(first.slice(0, 4), first.slice(4, 6), first.slice(6)));
    case "4 n n":
      return exactly(dayOf(first, second, third));
    case "n n 4":
    case "n n n": {
      const [dmy, mdy] = [
        dayOf(third, second, first, fullYear),
        dayOf(third, first, second, fullYear),
      ];
      return dmy === mdy ? exactly(dmy) : { kind: "numeric", dmy, mdy };
    }
    default:
      return { kind: "invalid" };
  }
}

/** Removes a weekday name from before or after a date. */
function withoutWeekday(words: string[], text: string, hasNumericMonth: boolean): string[] {
  const [lead = ""] = words;
  // "mar" is Tuesday in Spanish, but is read as March if the date has no other month.
  if (words.length === 1)
    return isWeekday(lead) && (hasNumericMonth || !monthNamed(lead)) ? [] : words;
  if (text.startsWith(lead) && isWeekday(lead) && monthNamed(words.slice(1).join(" ")))
    return words.slice(1);
  return isWeekday(words.at(-1) ?? "") ? words.slice(0, -1) : words;
}

const MAX_DATE_LENGTH = 80;
const normalized = (given: string): string => plainSpelling(given).replace(/\s+/g, " ").trim();

/** Returns the text of the time of day that follows a date, or "" if there is none. */
export const timeAfterDate = (given: string): string =>
  (given.length <= MAX_DATE_LENGTH && !isDay(given) && TIME.exec(normalized(given))?.[0]) || "";

export function readDate(given: string, fullYear = from1950): DateReading {
  if (isDay(given)) return { kind: "day", day: given };
  if (given.length > MAX_DATE_LENGTH) return { kind: "invalid" };
  const text = normalized(given)
    .replace(TIME, "")
    .replace(YEAR_FIRST, (_, year) => `${fullYear(Number(year))} `)
    .replace(FILLERS, " ");
  if (/^(q[1-4]|spring|summer|autumn|fall|winter|early|mid|late)\W*\d{4}$/.test(text)) {
    return { kind: "partial" };
  }
  const numbers = text.match(/\d+/g) ?? [];
  const words = withoutWeekday(text.match(/\p{L}+/gu) ?? [], text.trimStart(), numbers.length > 2);
  if (words.length === 0) return readNumbers(numbers, fullYear);

  const month = monthNamed(words.join(" "));
  const [first = "", second = ""] = numbers;
  if (!month || numbers.length > 2) return { kind: "invalid" };
  // Spreadsheets display "January 2027" as "Jan-27".
  if (!second && (/^\d{4}$/.test(first) || /\w-\d\d$/.test(text))) return { kind: "partial" };
  if (!second) return withoutYear(dayOf(LEAP_YEAR, month, first));
  const [year, day] = first.length === 4 ? [first, second] : [second, first];
  return year.length > 1 ? exactly(dayOf(year, month, day, fullYear)) : { kind: "invalid" };
}
