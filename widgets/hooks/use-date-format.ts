import type { Day } from "../../protocol/types.js";
import { useWidget } from "./use-widget.js";

const MEDIUM: Intl.DateTimeFormatOptions = { dateStyle: "medium" };

/** Gives the function that formats a day, or a run of days, in the widget's locale. */
export function useDateFormat(style = MEDIUM): (day: Day, lastDay?: Day) => string {
  // A day parses as midnight UTC, which west of there is the day before.
  const dates = new Intl.DateTimeFormat(useWidget().locale, { ...style, timeZone: "UTC" });
  return (day, lastDay = day) =>
    lastDay > day
      ? dates.formatRange(new Date(day), new Date(lastDay))
      : dates.format(new Date(day));
}
