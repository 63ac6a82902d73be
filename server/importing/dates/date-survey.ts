// Gathers statistics on a file's dates, which often resolve what is ambiguous in a single date.
import { cellText } from "../../../protocol/tables/cells.js";
import { today } from "../../util/days.js";
import { DATE_COLUMNS, dateIn } from "./date-cells.js";
import type { DateOrder } from "./dates.js";

export interface DateSurvey {
  /**
   * The day/month order that unambiguous dates such as 25/12/2027 prove. Undefined if they prove
   * neither order, or both.
   */
  order: DateOrder | undefined;
  /** The earliest year in the file, if it is decades ago. */
  reachesBackTo: number | undefined;
  /**
   * Whether some date is in this year or the previous two, which suggests that the list is
   * maintained.
   */
  isCurrent: boolean;
  isMostlyJanuaryFirst: boolean;
  /** How many dates are 1 January and have no time. */
  januaryFirsts: number;
}

const MIN_ARCHIVE_AGE_YEARS = 20;
const RECENT_YEARS = 2;

export const thisYear = (): number => Number(today().slice(0, 4));

export function surveyDates(
  rows: Iterable<{ cells: Record<string, unknown> }>,
  maxRows = Infinity,
): DateSurvey {
  const orders = new Set<DateOrder>();
  const years = new Set<number>();
  let [rowCount, dayCount, januaryFirsts] = [0, 0, 0];
  for (const { cells } of rows) {
    for (const [column] of DATE_COLUMNS) {
      const { date, time } = dateIn(cells[column]) ?? {};
      if (date?.kind === "numeric" && !(date.dmy && date.mdy)) orders.add(date.dmy ? "dmy" : "mdy");
      const day =
        date?.kind === "numeric" ? (date.dmy ?? date.mdy) : date?.kind === "day" && date.day;
      if (!day) continue;
      dayCount++;
      years.add(Number(day.slice(0, 4)));
      // 1 January with a time is a real screening, not a placeholder for the year.
      if (day.endsWith("-01-01") && !time && !cellText(cells.time)) januaryFirsts++;
    }
    if (++rowCount === maxRows) break;
  }
  const [first, now] = [Math.min(...years), thisYear()];
  return {
    order: orders.size === 1 ? [...orders][0] : undefined,
    reachesBackTo: first <= now - MIN_ARCHIVE_AGE_YEARS ? first : undefined,
    isCurrent: [...years].some((year) => year <= now && year >= now - RECENT_YEARS),
    januaryFirsts,
    // Require at least two such dates, or three if the whole file is in one year.
    isMostlyJanuaryFirst: januaryFirsts > dayCount / 2 && januaryFirsts >= (years.size > 1 ? 2 : 3),
  };
}
