// Builds "add event" and "subscribe" URLs for the calendars that cannot open an iCalendar file directly.

import type { Day } from "../types.js";
import { addDays } from "../util/days.js";

export interface CalendarEvent {
  title: string;
  day: Day;
  details: string;
}

// End dates are exclusive, so an all-day event ends on the following day.

export function googleEventUrl({ title, day, details }: CalendarEvent): string {
  const dates = `${day}/${addDays(day, 1)}`.replaceAll("-", "");
  const query = new URLSearchParams({ action: "TEMPLATE", text: title, dates, details });
  return `https://calendar.google.com/calendar/render?${query}`;
}

/** Outlook uses a different URL on phones, which are detected from `userAgent`. */
export function outlookEventUrl({ title, day, details }: CalendarEvent, userAgent = ""): string {
  const query = new URLSearchParams({
    rru: "addevent",
    // Outlook misreads an "&" here, even if it is escaped, so a full-width ampersand replaces it.
    subject: title.replaceAll("&", "＆"),
    startdt: day,
    enddt: addDays(day, 1),
    allday: "true",
    body: details,
  });
  const path = /Mobi|Android/.test(userAgent)
    ? "0/deeplink/compose?path=%2Fcalendar%2Faction%2Fcompose&"
    : "0/action/compose?";
  // Outlook does not decode "+" as a space.
  return `https://outlook.live.com/calendar/${path}${`${query}`.replaceAll("+", "%20")}`;
}

/** Returns the URLs that subscribe to a calendar. Android has no app for `webcal`. */
export function subscriptionUrls(url: string, name: string) {
  const webcal = url.replace(/^https?/, "webcal");
  return {
    webcal,
    // Google refuses an https address here.
    google: `https://calendar.google.com/calendar/u/0/r?cid=${encodeURIComponent(webcal)}`,
    outlook: `https://outlook.live.com/calendar/0/addfromweb/?url=${encodeURIComponent(url)}&name=${encodeURIComponent(name)}`,
  };
}
