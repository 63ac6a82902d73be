// The "add event" addresses of the calendars that can't be handed a file.
import { addDays } from "./days.js";
import type { Day } from "./types.js";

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

export function outlookEventUrl({ title, day, details }: CalendarEvent): string {
  const query = new URLSearchParams({
    rru: "addevent",
    subject: title,
    startdt: day,
    enddt: addDays(day, 1),
    allday: "true",
    body: details,
  });
  // Outlook shows a "+" as it is.
  return `https://outlook.live.com/calendar/0/action/compose?${`${query}`.replaceAll("+", "%20")}`;
}
