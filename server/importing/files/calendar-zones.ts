import type ICAL from "ical.js";
import { wallTime } from "../../util/days.js";

export type Ical = typeof ICAL;
/** A date and time such as "2031-01-10T20:00:00", or only a date. A UTC time ends in "Z". */
export type Moment = string;
/**
 * Converts an instant to a zone's wall-clock time, returned as a Date whose UTC fields hold that
 * time.
 */
type Clock = (instant: Date) => Date;

const serverClock: Clock = (instant) =>
  new Date(instant.getTime() - instant.getTimezoneOffset() * 60_000);

/**
 * Later dates are not converted, because ical.js computes every offset transition up to the
 * requested year.
 */
const LAST_YEAR = 2100;

function namedClock(name: string): Clock | undefined {
  try {
    wallTime(new Date(), name);
    return (instant) => wallTime(instant, name);
  } catch {
    return undefined;
  }
}

/**
 * Builds a clock from a VTIMEZONE component. Outlook uses its own zone names, such as
 * "Central Standard Time", and defines them in the file.
 */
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

/**
 * Returns a function that converts a UTC moment to local time. It uses the given zone, falling back
 * to the calendar's zone and then the server's.
 */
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
