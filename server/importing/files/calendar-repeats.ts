import type ICAL from "ical.js";
import { addDays, today } from "../../util/days.js";
import type { Ical, Moment } from "./calendar-zones.js";

/**
 * How far ahead recurrences are expanded, counted from today or from the event's start, whichever
 * is later.
 */
const HORIZON_DAYS = 730;
const MAX_OCCURRENCES = 100;
/**
 * Work limits, where each date that ical.js tries is one step. Without them, it would loop forever
 * on a rule such as "every 30 February".
 */
const MAX_STEPS_PER_RULE = 20_000;
const MAX_STEPS_PER_FILE = 300_000;

const NOTICES = new Map([
  [
    "repeats",
    `The event repeats further than is read: ${MAX_OCCURRENCES} times at most, up to two years ahead. Import the calendar again later for more`,
  ],
  ["bad rule", "The rule by which the event repeats can't be followed, so its repeats are missing"],
]);

/** Returns the report notices for a row's `event` cell. */
export function eventNotices(event: unknown): string[] {
  const notice = typeof event === "string" && NOTICES.get(event);
  return notice ? [notice] : [];
}

export interface Repeats {
  moments: Moment[];
  /** Why some occurrences may be missing. */
  shortfall?: "repeats" | "bad rule";
}

/**
 * Creates a function that expands the recurrence rules of one file. All its calls share one work
 * limit.
 */
export function createRuleExpander(ical: Ical) {
  let [steps, maxSteps] = [0, 0];
  function step(count: number): void {
    steps += count;
    if (steps > maxSteps) throw new RangeError("The rule takes too many steps.");
  }

  class BoundedIterator extends ical.RecurIterator {
    override check_contracting_rules(): boolean {
      step(this.rule.freq === "MONTHLY" ? 10 : 1);
      const { until } = this.rule;
      return (!!until && this.last.compare(until) > 0) || super.check_contracting_rules();
    }

    override expand_year_days(year: number): number {
      step(50);
      return super.expand_year_days(year);
    }
  }

  function* momentsOf(rule: ICAL.Recur, start: Moment): Generator<Moment> {
    const dtstart = ical.Time.fromString(start, undefined);
    const iterator = new BoundedIterator({ rule, dtstart });
    for (let next = iterator.next(); next; next = iterator.next()) yield next.toString();
  }

  /** Expands a rule into its occurrences, converted to local time with `toLocal`. */
  return (written: string, start: Moment, toLocal: (moment: Moment) => Moment): Repeats => {
    maxSteps = Math.min(steps + MAX_STEPS_PER_RULE, MAX_STEPS_PER_FILE);
    const now = today();
    const moments: Moment[] = [];
    try {
      step(1);
      const rule = ical.Recur.fromString(written.toUpperCase().replace(/;$/, ""));
      if (!rule.freq) return { moments, shortfall: "bad rule" };
      const horizon = addDays(start > now ? start.slice(0, 10) : now, HORIZON_DAYS);
      const until = rule.until && toLocal(rule.until.toString());
      const isEndless = !until && !rule.count;
      // The iterator ignores time zones, so let it run slightly past the end and check the real end
      // below.
      const lastDay = until && until < horizon ? until.slice(0, 10) : horizon;
      rule.until = ical.Time.fromDateString(addDays(lastDay, 2));

      let upcoming = 0;
      for (const moment of momentsOf(rule, start)) {
        const local = toLocal(moment);
        if (until && local.slice(0, until.length) > until) break;
        if (local.slice(0, 10) > horizon || (local >= now && ++upcoming > MAX_OCCURRENCES))
          return { moments, shortfall: "repeats" };
        moments.push(local);
      }
      const hasMore = until ? until > horizon : isEndless || moments.length < (rule.count ?? 0);
      return hasMore ? { moments, shortfall: "repeats" } : { moments };
    } catch {
      return { moments, shortfall: "bad rule" };
    }
  };
}

/**
 * Limits the moments to `MAX_OCCURRENCES`. Upcoming ones have priority, and the most recent past
 * ones fill any remaining room.
 */
export function limitOccurrences(sorted: Moment[]): Moment[] {
  const now = today();
  const past = sorted.filter((moment) => moment < now).length;
  const from = Math.max(0, Math.min(past, sorted.length - MAX_OCCURRENCES));
  return sorted.slice(from, from + MAX_OCCURRENCES);
}
