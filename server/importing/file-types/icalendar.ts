import { dayOf } from "../../days.js";
import { FileError } from "../../errors.js";
import { csvLine } from "./csv-line.js";

/** A time in UTC is on the server's day, and any other on the day that is written. */
const dayIn = (start: string): string =>
  start.endsWith("Z") && Date.parse(start) ? dayOf(new Date(start)) : start.slice(0, 10);

/** Each event becomes a row on the line where it begins. */
export async function calendarToCsv(text: string): Promise<string> {
  const { default: ICAL } = await import("ical.js");
  // Spaces at the end of a line count only where the next line continues it.
  const lines = text
    .split(/\r+\n?|\n/)
    .map((line, index, all) => (/^[ \t]+\S/.test(all[index + 1] ?? "") ? line : line.trimEnd()));
  const starts = lines.flatMap((line, index) => (/^BEGIN:VEVENT\s*$/i.test(line) ? index : []));
  const rows = Array<string>(lines.length).fill("");
  rows[0] = "title,date,event,url";
  try {
    const parsed = ICAL.parse(`${lines.join("\r\n").trim()}\r\n`);
    const calendars = typeof parsed[0] === "string" ? [parsed] : parsed;
    const events = calendars.flatMap((calendar: unknown[]) =>
      new ICAL.Component(calendar).getAllSubcomponents("vevent"),
    );
    for (const [index, event] of events.entries()) {
      // As written, so that a bad value is a bad row and not a bad file.
      const value = (name: string): string => `${event.getFirstProperty(name)?.toJSON()[3] ?? ""}`;
      const repeats = event.hasProperty("rrule") || event.hasProperty("rdate");
      const state = /^cancelled$/i.test(value("status")) ? "cancelled" : repeats ? "repeats" : "";
      rows[starts[index] ?? rows.length] = csvLine([
        value("summary"),
        dayIn(value("dtstart")),
        state,
        // In a calendar of our own it is the film's page.
        value("uid").endsWith("@movielist") ? "" : value("url"),
      ]);
    }
  } catch (error) {
    throw new FileError(
      `The calendar can't be read: ${error instanceof Error ? error.message.slice(0, 200) : error}`,
    );
  }
  return rows.join("\n");
}
