import type { Day } from "../../protocol/types.js";
import { useWidget } from "./use-widget.js";

const MEDIUM: Intl.DateTimeFormatOptions = { dateStyle: "medium" };

/** Returns a function that formats a day, or a range of days, in the widget's locale. */
export function useDateFormat(style = MEDIUM): (day: Day, lastDay?: Day) => string {
  // Format in UTC: a day parses as midnight UTC, which is the previous day in zones west of UTC.
  const dates = new Intl.DateTimeFormat(useWidget().locale, { ...style, timeZone: "UTC" });
  return (day, lastDay = day) =>
    lastDay > day
      ? dates.formatRange(new Date(day), new Date(lastDay))
      : dates.format(new Date(day));
}
