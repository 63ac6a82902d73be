import type ICAL from "ical.js";
import { wallTime } from "../../util/days.js";

export type Ical = typeof ICAL;
/** "2031-01-10T20:00:00", or a day alone. A time in UTC ends in "Z". */
export type Moment = string;
/** What a zone's clocks show at an instant, as the instant at which UTC's show the same. */
type Clock = (instant: Date) => Date;

const serverClock: Clock = (instant) =>
  new Date(instant.getTime() - instant.getTimezoneOffset() * 60_000);

/** ical.js works out every change of the clocks up to the year that it is asked about. */
const LAST_YEAR = 2100;

function namedClock(name: string): Clock | undefined {
  try {
    wallTime(new Date(), name);
    return (instant) => wallTime(instant, name);
  } catch {
    return undefined;
  }
}

/** Outlook has names of its own, such as "Central Standard Time", and describes them in the file. */
function describedClock(ical: Ical, component: ICAL.Component): Clock | undefined {
  const rules = component.getAllSubcomponents().flatMap((part) => part.getAllProperties("rrule"));
  if (rules.some((rule) => rule.toJSON()[3]?.freq !== "YEARLY")) return undefined;
  const zone = new ical.Timezone(component);
  return (instant) => {
    if (instant.getUTCFullYear() > LAST_YEAR) return instant;
    const shown = ical.Time.fromJSDate(instant, true).convertToZone(zone);
    return new Date(`${shown.toString().slice(0, 19)}Z`);
  };
}

/** Gives what clocks show at a moment: those of the named zone, or the calendar's, or the server's. */
export function localTimes(ical: Ical, calendar: ICAL.Component) {
  const described = new Map(
    calendar
      .getAllSubcomponents("vtimezone")
      .map((zone) => [`${zone.getFirstPropertyValue("tzid")}`, zone]),
  );
  const clocks = new Map<string, Clock | undefined>();
  function clockOf(name: string): Clock | undefined {
    if (name && !clocks.has(name)) {
      const component = described.get(name);
      clocks.set(name, namedClock(name) ?? (component && describedClock(ical, component)));
    }
    return clocks.get(name);
  }
  const stated = `${calendar.getFirstPropertyValue("x-wr-timezone") ?? ""}`.trim();
  const [only = ""] = described.size === 1 ? described.keys() : [];

  return (moment: Moment, zone = ""): Moment => {
    if (!moment.endsWith("Z") || Number.isNaN(Date.parse(moment))) return moment;
    const clock = clockOf(zone) ?? clockOf(stated) ?? clockOf(only) ?? serverClock;
    return clock(new Date(moment)).toISOString().slice(0, 19);
  };
}
