// The "add event" addresses of the calendars that can't be handed a file.

import type { Day } from "../types.js";
import { addDays } from "../util/days.js";

export interface CalendarEvent {
  title: string;
  day: Day;
  details: string;
}

// An event that lasts all day ends on the next.

export function googleEventUrl({ title, day, details }: CalendarEvent): string {
  const dates = `${day}/${addDays(day, 1)}`.replaceAll("-", "");
  const query = new URLSearchParams({ action: "TEMPLATE", text: title, dates, details });
  return `https://calendar.google.com/calendar/render?${query}`;
}

/** Outlook has another address for phones, which `userAgent` tells. */
export function outlookEventUrl({ title, day, details }: CalendarEvent, userAgent = ""): string {
  const query = new URLSearchParams({
    rru: "addevent",
    // Outlook misreads an "&" here, even an escaped one, so it gets the full-width sign.
    subject: title.replaceAll("&", "＆"),
    startdt: day,
    enddt: addDays(day, 1),
    allday: "true",
    body: details,
  });
  const path = /Mobi|Android/.test(userAgent)
    ? "0/deeplink/compose?path=%2Fcalendar%2Faction%2Fcompose&"
    : "0/action/compose?";
  // Outlook shows a "+" as it is.
  return `https://outlook.live.com/calendar/${path}${`${query}`.replaceAll("+", "%20")}`;
}
