// What one date leaves open, the file's other dates often settle.
import { cellText } from "../../../protocol/tables/cells.js";
import { today } from "../../util/days.js";
import { DATE_COLUMNS, dateIn } from "./date-cells.js";
import type { DateOrder } from "./dates.js";

export interface DateSurvey {
  /** The order that the dates prove, as 25/12/2027 does. Undefined if none or both. */
  order: DateOrder | undefined;
  /** The first year, if it lies decades back. */
  reachesBackTo: number | undefined;
  /** Some date is of this year or the two before, so the list is kept up. */
  isCurrent: boolean;
  isMostlyJanuaryFirst: boolean;
}

const DECADES = 20;
const RECENT_YEARS = 2;

export const thisYear = (): number => Number(today().slice(0, 4));

export function surveyDates(
  rows: Iterable<{ cells: Record<string, unknown> }>,
  mostRows = Infinity,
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
      // A cinema is open on New Year's Day too.
      if (day.endsWith("-01-01") && !time && !cellText(cells.time)) januaryFirsts++;
    }
    if (++rowCount === mostRows) break;
  }
  const [first, now] = [Math.min(...years), thisYear()];
  return {
    order: orders.size === 1 ? [...orders][0] : undefined,
    reachesBackTo: first <= now - DECADES ? first : undefined,
    isCurrent: [...years].some((year) => year <= now && year >= now - RECENT_YEARS),
    // One such date proves nothing, and nor do two on the same day.
    isMostlyJanuaryFirst: januaryFirsts > dayCount / 2 && januaryFirsts >= (years.size > 1 ? 2 : 3),
  };
}
