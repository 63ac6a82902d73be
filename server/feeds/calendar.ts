import { isFromTmdb } from "../../protocol/release-list/release-script.js";
import type { Release } from "../../protocol/types.js";
import type { RevisedRelease } from "../catalogue/releases.js";
import { oneLine } from "../http/markup.js";
import { linkAsText } from "../language/links.js";
import { addDays } from "../util/days.js";
import { type Feed, headline, linkTo, stableId } from "./feed.js";
import { linksOf } from "./links.js";

// The `ical-generator` package is not used, because it is far slower and can fold a line inside an
// emoji.

const REFRESH = "PT6H";
const LINE_BYTES = 75;

/** RFC 5545 requires at least one component, so an empty calendar gets this invisible one. */
const NO_EVENTS = [
  "BEGIN:VTIMEZONE",
  "TZID:UTC",
  "BEGIN:STANDARD",
  "DTSTART:19700101T000000",
  "TZOFFSETFROM:+0000",
  "TZOFFSETTO:+0000",
  "END:STANDARD",
  "END:VTIMEZONE",
];

const escapeText = (text: string): string => oneLine(text).replace(/[\\;,]/g, "\\$&");
/** Converts a day or a timestamp to ISO 8601's basic format. */
const compact = (iso: string): string => iso.replace(/[-:]|\.\d+/g, "");

function fold(line: string): string {
  if (Buffer.byteLength(line) <= LINE_BYTES) return line;
  let folded = "";
  let used = 0;
  for (const character of line) {
    const bytes = Buffer.byteLength(character);
    if (used + bytes > LINE_BYTES) {
      folded += "\r\n ";
      used = 1;
    }
    folded += character;
    used += bytes;
  }
  return folded;
}

const descriptionOf = (lines: string[]): string =>
  fold(`DESCRIPTION:${lines.map(escapeText).join("\\n")}`);

/** An all-day event starts at midnight, and its alarm rings at 9:00 on the day or `days` earlier. */
const alarmTrigger = (days: number): string =>
  days === 0 ? "PT9H" : `-P${days > 1 ? `${days - 1}D` : ""}T15H`;

const alarm = (days: number, summary: string): string[] => [
  "BEGIN:VALARM",
  "ACTION:DISPLAY",
  `TRIGGER:${alarmTrigger(days)}`,
  fold(`DESCRIPTION:${summary}`),
  "END:VALARM",
];

/** Google and Outlook don't show an event's URL, so the description repeats it. */
function description({ t }: Feed, release: Release, link: string): string[] {
  const credit = isFromTmdb(release) ? t("feeds.tmdbNotice") : "";
  const lines = [link, ...linksOf(t, release).map(linkAsText), credit].filter(Boolean);
  return lines.length > 0 ? [descriptionOf(lines)] : [];
}

function event(feed: Feed, { release, revision }: RevisedRelease): string {
  const { t, alarmDays } = feed;
  const link = linkTo(feed, release);
  const summary = escapeText(headline(t, release));
  const stamp = compact(release.updated_at);
  return [
    "BEGIN:VEVENT",
    `UID:${stableId(release)}@movielist`,
    `SEQUENCE:${revision}`,
    `DTSTAMP:${stamp}`,
    `DTSTART;VALUE=DATE:${compact(release.released_on)}`,
    `DTEND;VALUE=DATE:${compact(addDays(release.released_on, 1))}`,
    "X-MICROSOFT-CDO-ALLDAYEVENT:TRUE",
    "X-MICROSOFT-MSNCALENDAR-ALLDAYEVENT:TRUE",
    fold(`SUMMARY:${summary}`),
    ...description(feed, release, link),
    ...(link ? [fold(`URL;VALUE=URI:${link}`)] : []),
    "TRANSP:TRANSPARENT",
    `LAST-MODIFIED:${stamp}`,
    ...(alarmDays === undefined ? [] : alarm(alarmDays, summary)),
    "END:VEVENT",
  ].join("\r\n");
}

const asLines = (lines: string[]): string => lines.map((line) => `${line}\r\n`).join("");

const writeEvents = (feed: Feed, entries: RevisedRelease[]): string =>
  asLines(entries.map((entry) => event(feed, entry)));

const head = ({ title }: Feed): string =>
  asLines([
    "BEGIN:VCALENDAR",
    "VERSION:2.0",
    "PRODID:-//MovieList//Releases//EN",
    fold(`NAME:${escapeText(title)}`),
    fold(`X-WR-CALNAME:${escapeText(title)}`),
    `REFRESH-INTERVAL;VALUE=DURATION:${REFRESH}`,
    `X-PUBLISHED-TTL:${REFRESH}`,
  ]);

const tail = (hasEvents: boolean): string =>
  asLines([...(hasEvents ? [] : NO_EVENTS), "END:VCALENDAR"]);

export const writeCalendar = (feed: Feed): string =>
  head(feed) + writeEvents(feed, feed.entries) + tail(feed.entries.length > 0);

/** Streams a calendar of any length, without holding all of its entries in memory. */
export async function* writeLongCalendar(
  feed: Feed,
  batches: AsyncIterable<RevisedRelease[]>,
): AsyncGenerator<string> {
  let hasEvents = false;
  yield head(feed);
  for await (const entries of batches) {
    hasEvents ||= entries.length > 0;
    yield writeEvents(feed, entries);
  }
  yield tail(hasEvents);
}
