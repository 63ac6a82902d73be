import { plainSpelling } from "./month-names.js";

/**
 * Matches times such as "18:00", "18:00:00", "20.30", "20h30", "20 Uhr", "6:30 pm", "7pm",
 * "오후 6:30" and "18時30分".
 */
const CLOCK =
  /(?<![\d.:])(?:(午前|午後|上午|下午|晚上|오전|오후) ?)?(\d{1,2})(?:[:.h時时点시] ?(\d\d)(?::00(?:\.0+)?)?|[h時时点시]| ?uh?u?r\b|(?= ?[ap]\.? ?m\b))(?![\d:])(?: ?([ap](?=\.? ?m\b)|[صم]))?/g;
const AFTERNOON = /^(p|م|午後|下午|晚上|오후)$/;
const MAX_CELL_LENGTH = 200;

const twoDigits = (number: number): string => `${number}`.padStart(2, "0");
const clock = (hour: number, minute: number): string => `${twoDigits(hour)}:${twoDigits(minute)}`;

/** Returns the start times in a cell, as HH:MM. A cell may list several showings. */
export function timesIn(written: string): string[] {
  // Spreadsheets store a time as a fraction of a day.
  if (/^0[.,](5|25|75|\d{3,})$/.test(written)) {
    const minutes = Math.round(Number(written.replace(",", ".")) * 24 * 60);
    return [clock(Math.floor(minutes / 60), minutes % 60)];
  }
  const text = plainSpelling(written.slice(0, MAX_CELL_LENGTH));
  return [...text.matchAll(CLOCK)].flatMap(
    ({ 1: before, 2: hours, 3: minutes, 4: after, index }) => {
      const isEnd = /[\dmh] ?([-–—~]|to|bis) ?$/.test(text.slice(0, index));
      const half = before ?? after;
      const hour = half ? (Number(hours) % 12) + (AFTERNOON.test(half) ? 12 : 0) : Number(hours);
      const minute = Number(minutes ?? 0);
      return isEnd || hour > 24 || minute > 59 ? [] : clock(hour, minute);
    },
  );
}
