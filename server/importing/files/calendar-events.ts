import type ICAL from "ical.js";
import { type createRuleExpander, limitOccurrences } from "./calendar-repeats.js";
import { type Ical, localTimes, type Moment } from "./calendar-zones.js";

/**
 * Property name that an event's RRULE is renamed to before parsing. ical.js then keeps it as text,
 * so an invalid rule does not fail the whole file.
 */
export const RULE = "x-movielist-rrule";

export interface Showing {
  /**
   * The event that describes the showing, followed by the series that it inherits properties from,
   * if any.
   */
  events: [ICAL.Component, ...ICAL.Component[]];
  start: Moment;
  /** "cancelled", the reason why occurrences are missing, or "". */
  state: string;
}

/**
 * Returns a property's raw text, so that an invalid value fails only its row and not the whole
 * file.
 */
export const textOf = (event: ICAL.Component, name: string): string =>
  `${event.getFirstProperty(name)?.toJSON()[3] ?? ""}`;

const zoneOf = (property: ICAL.Property | null): string => `${property?.toJSON()[1].tzid ?? ""}`;
const isUtc = (zone: string): boolean => /^(Etc\/)?(UTC|GMT)$/i.test(zone);
const dayOf = (moment: Moment): string => moment.slice(0, 10);

function momentsOf(event: ICAL.Component, name: string): Moment[] {
  return event.getAllProperties(name).flatMap((property) =>
    property
      .toJSON()
      .slice(3)
      .map((value: unknown) => {
        // If the value is a period, use only its start.
        const [moment] = /^[\d-]{10}T\d\d:\d\d:\d\dZ?/.exec(`${value}`) ?? [];
        if (!moment) return dayOf(`${value}`);
        return isUtc(zoneOf(property)) ? `${moment.slice(0, 19)}Z` : moment;
      }),
  );
}

const asInstant = (moment: Moment): number =>
  Date.parse(moment.length > 10 ? `${moment}Z` : moment);

/** Shifts a moment by the offset from `from` to `to`. */
function shifted(moment: Moment, from: Moment, to: Moment): Moment {
  const moved = new Date(asInstant(moment) + asInstant(to) - asInstant(from));
  return moved.toJSON()?.slice(0, to.length) ?? moment;
}

/**
 * Yields every occurrence of a calendar's events, including cancelled ones. A time with a named
 * zone is kept as written.
 */
export function* showingsOf(
  ical: Ical,
  calendar: ICAL.Component,
  expandRule: ReturnType<typeof createRuleExpander>,
): Generator<Showing> {
  const localTime = localTimes(ical, calendar);
  const isCancellation = /^cancel$/i.test(textOf(calendar, "method"));
  const isCancelled = (event: ICAL.Component) =>
    isCancellation || /^cancell?ed$/i.test(textOf(event, "status"));
  const showing = (events: Showing["events"], start: Moment, state = ""): Showing => ({
    events,
    start,
    state: events.some(isCancelled) ? "cancelled" : state,
  });
  const startOf = (event: ICAL.Component): Moment =>
    momentsOf(event, "dtstart")[0] ?? momentsOf(event, "recurrence-id")[0] ?? "";

  function* series(event: ICAL.Component, changes: ICAL.Component[]): Generator<Showing> {
    const zone = zoneOf(event.getFirstProperty("dtstart"));
    const toLocal = (moment: Moment) => localTime(moment, isUtc(zone) ? "" : zone);
    const localMoments = (of: ICAL.Component, name: string) => momentsOf(of, name).map(toLocal);
    const start = startOf(event);
    const rule = textOf(event, RULE);
    const repeats = rule ? expandRule(rule, start, toLocal) : { moments: [] };
    const all = [...new Set([toLocal(start), ...repeats.moments, ...localMoments(event, "rdate")])];
    const moments = limitOccurrences(all.sort());
    let shortfall = repeats.shortfall ?? (moments.length < all.length ? "repeats" : "");

    // Calendar apps disagree on the time that identifies an occurrence, so match by day alone if
    // there is at most one per day.
    const isOncePerDay = new Set(all.map(dayOf)).size === all.length;
    const keyOf = (moment: Moment) => (isOncePerDay ? dayOf(moment) : moment);
    const excluded = new Set(localMoments(event, "exdate").map(keyOf));
    const moves = changes.map((change) => ({
      change,
      from: localMoments(change, "recurrence-id")[0] ?? "",
      to: toLocal(startOf(change)),
    }));
    const replaced = new Set(moves.map(({ from }) => keyOf(from)));
    const lasting = moves
      .filter(({ change }) => change.getFirstProperty("recurrence-id")?.getParameter("range"))
      .sort((a, b) => a.from.localeCompare(b.from));

    for (const { change, to } of moves) yield showing([change, event], to);
    for (const moment of moments) {
      if (replaced.has(keyOf(moment))) continue;
      const move = lasting.findLast(({ from }) => from < moment);
      const isExcluded = excluded.has(keyOf(moment)) || excluded.has(dayOf(moment));
      yield showing(
        move ? [move.change, event] : [event],
        move ? shifted(moment, move.from, move.to) : moment,
        isExcluded ? "cancelled" : shortfall,
      );
      if (!isExcluded) shortfall = "";
    }
  }

  const events = calendar.getAllSubcomponents("vevent");
  const changesByUid = new Map<string, ICAL.Component[]>();
  for (const event of events.filter((each) => each.hasProperty("recurrence-id"))) {
    const changes = changesByUid.get(textOf(event, "uid")) ?? [];
    changes.push(event);
    changesByUid.set(textOf(event, "uid"), changes);
  }
  for (const event of events.filter((each) => !each.hasProperty("recurrence-id"))) {
    yield* series(event, changesByUid.get(textOf(event, "uid")) ?? []);
    changesByUid.delete(textOf(event, "uid"));
  }
  // An invitation to a single occurrence arrives without its series.
  for (const change of [...changesByUid.values()].flat())
    yield showing([change], localTime(startOf(change)));
}
