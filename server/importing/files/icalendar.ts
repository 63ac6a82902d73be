import type ICAL from "ical.js";
import { FileError, TooLargeError } from "../../errors/errors.js";
import { LIMITS, megabytes } from "../../limits/limits.js";
import { RULE, type Showing, showingsOf, textOf } from "./calendar-events.js";
import { createRuleExpander } from "./calendar-repeats.js";
import type { Ical } from "./calendar-zones.js";
import { onOneLine } from "./csv-line.js";

function toRecord({ events, start, state }: Showing): string {
  const value = (name: string): string =>
    onOneLine(events.map((event) => textOf(event, name)).find(Boolean) ?? "");
  return JSON.stringify({
    title: value("summary"),
    date: start.slice(0, 10),
    time: start.slice(11, 16) || undefined,
    event: state,
    // In a calendar that MovieList exported, the URL is just the film's page, so drop it.
    url: value("uid").endsWith("@movielist") ? "" : value("url"),
    location: value("location") || undefined,
  });
}

/** Returns the file's calendars, and the zero-based line on which each event begins. */
function parse(ical: Ical, text: string) {
  const starts: number[] = [];
  let isInEvent = false;
  const lines = text.split(/\r+\n?|\n/).map((written, index, all) => {
    // Trailing spaces are significant only if the next line is a continuation.
    const line = /^[ \t]+\S/.test(all[index + 1] ?? "") ? written : written.trimEnd();
    if (/^(BEGIN|END):VEVENT\s*$/i.test(line)) {
      isInEvent = /^B/i.test(line);
      if (isInEvent) starts.push(index);
    }
    return isInEvent ? line.replace(/^RRULE(?=[:;])/i, RULE) : line;
  });
  const parsed = ical.parse(`${lines.join("\r\n").trim()}\r\n`);
  const calendars: ICAL.Component[] = (typeof parsed[0] === "string" ? [parsed] : parsed).map(
    (calendar: unknown[]) => new ical.Component(calendar),
  );
  const events = calendars.flatMap((calendar) => calendar.getAllSubcomponents("vevent"));
  return { calendars, lineOf: new Map(events.map((event, at) => [event, starts[at] ?? 0])) };
}

/**
 * Converts a calendar to a JSON array with one record per showing. Each record is placed on the
 * line where its event begins, so a series has many records on one line.
 */
export async function calendarToJson(text: string): Promise<string> {
  const { default: ical } = await import("ical.js");
  const expandRule = createRuleExpander(ical);
  const records: { line: number; text: string }[] = [];
  let size = 0;
  try {
    const { calendars, lineOf } = parse(ical, text);
    for (const calendar of calendars) {
      for (const showing of showingsOf(ical, calendar, expandRule)) {
        const record = toRecord(showing);
        records.push({ line: lineOf.get(showing.events[0]) ?? 0, text: record });
        size += record.length;
        if (size > LIMITS.unpackedBytes) {
          throw new TooLargeError(
            `With its repeats, the calendar is over the limit of ${megabytes(LIMITS.unpackedBytes)}. Export a shorter period.`,
          );
        }
      }
    }
  } catch (error) {
    if (error instanceof TooLargeError) throw error;
    throw new FileError(
      `The calendar can't be read: ${error instanceof Error ? error.message.slice(0, 200) : error}`,
    );
  }
  const placed = records
    .sort((a, b) => a.line - b.line)
    .map(({ line, text }, at) => "\n".repeat(line - (records[at - 1]?.line ?? 0)) + text);
  return `[${placed.join(",")}]`;
}
