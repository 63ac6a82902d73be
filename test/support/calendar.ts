import ICAL from "ical.js";

/** Reads a calendar with ical.js, which shares no code with the writer. */
export function parseCalendar(text) {
  const calendar = new ICAL.Component(ICAL.parse(text));
  const events = calendar.getAllSubcomponents("vevent").map((component) => {
    const { uid, summary, sequence, startDate, endDate } = new ICAL.Event(component);
    return {
      uid,
      summary,
      sequence,
      start: `${startDate}`,
      end: `${endDate}`,
      isAllDay: startDate.isDate,
    };
  });
  return { calendar, events };
}
