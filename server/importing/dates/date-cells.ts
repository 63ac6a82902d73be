import { cellText } from "../../../protocol/tables/cells.js";
import { regionNamed } from "../../language/countries.js";
import { type DateReading, type FullYear, readDate, timeAfterDate } from "./dates.js";
import { isWeekday, plainSpelling } from "./month-names.js";
import { timesIn } from "./times.js";

/** The date columns and the release format of each. `released_on` uses the row's format. */
export const DATE_COLUMNS = [
  ["theater_on", "theater"],
  ["digital_on", "digital"],
  ["dvd_on", "dvd"],
  ["released_on", undefined],
] as const;

export interface DateCell {
  date: DateReading;
  /** Start time of the showing. */
  time?: string;
  region?: string;
  remark?: string;
}

/**
 * Matches a remark in brackets or after a dash. Text after a dash that contains a year is not a
 * remark, but the end of a date range.
 */
const REMARK = /[([（]([^()[\]（）]*)[)\]）]| [-–—] (?!.*\d{4})(\p{L}.*)$/gu;
const MAX_CELL_LENGTH = 300;

/**
 * Returns the showing time that follows a date. Ignores midnight, which software writes for a date
 * without a time, and UTC times, which are not the local start time.
 */
function showingTime(text: string): string | undefined {
  const written = timeAfterDate(text);
  if (!written || /(z|utc|gmt|\+00:?00)$/.test(written)) return undefined;
  const [time] = timesIn(written);
  return time === "00:00" ? undefined : time;
}

/**
 * Parses a date cell. The date may be accompanied by a country, as in "02/18/2022 (US)", or by any
 * other remark.
 */
export function dateIn(cell: unknown, fullYear?: FullYear): DateCell | undefined {
  if (typeof cell === "object" && cell) return { date: { kind: "invalid" } };
  const written = cellText(cell);
  if (!written) return undefined;
  if (written.length > MAX_CELL_LENGTH) return { date: { kind: "invalid" } };
  const remarks: string[] = [];
  let region: string | undefined;
  const text = written
    .replace(REMARK, (_, bracketed?: string, appended?: string) => {
      const remark = (bracketed ?? appended ?? "").trim();
      const named = regionNamed(remark);
      const isFootnote = /^\d{0,3}$/.test(remark);
      if (named) region = named;
      else if (!isFootnote && !isWeekday(plainSpelling(remark))) remarks.push(remark);
      return " ";
    })
    .trim();
  if (text !== written && !cellText(text)) return undefined;
  return {
    date: readDate(text, fullYear),
    time: showingTime(text),
    region,
    remark: remarks.join(", "),
  };
}
