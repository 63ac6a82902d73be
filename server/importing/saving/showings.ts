// A release is a calendar day, so a film's showings on one day become one release whose note lists
// their times.
import type { DateFields } from "../../../protocol/releases/release-fields.js";

export interface Showing extends DateFields {
  /** Start time, as HH:MM. */
  time: string | null;
}

const MAX_NOTE_LENGTH = 200;
/** Matches one showing in a note written by `noteFor`. */
const TIMED = /(?<=^|, )(\d\d:\d\d)(?: \([^()]*\))?(?:, |$)/g;

/**
 * Builds a release's note: "35mm, 18:00, 20:30" if all showings have the same note, and otherwise
 * "18:00, 20:30 (Q&A)".
 */
function noteFor(showings: Showing[]): string | null {
  const notes = new Set(showings.map(({ note }) => note));
  const inOrder = [...showings].sort((a, b) => (a.time ?? "").localeCompare(b.time ?? ""));
  const parts =
    notes.size === 1
      ? [...notes, ...inOrder.map(({ time }) => time)]
      : inOrder.map(({ time, note }) => (time && note ? `${time} (${note})` : (time ?? note)));
  const text = [...new Set(parts)].filter(Boolean).join(", ");
  if (text.length <= MAX_NOTE_LENGTH) return text || null;
  return `${text.slice(0, MAX_NOTE_LENGTH - 1).replace(/, [^,]*$|\p{Cs}$/u, "")}…`;
}

export const releaseKey = ({ released_on, region, format }: DateFields): string =>
  `${released_on} ${region} ${format}`;

/**
 * Merges one movie's showings that share a day, format and region. Each merged release uses the
 * first URL among its showings.
 */
export function joinShowings<Given extends Showing>(showings: Given[]): Given[] {
  const byRelease = new Map<string, [Given, ...Given[]]>();
  for (const showing of showings) {
    const key = releaseKey(showing);
    if (!byRelease.get(key)?.push(showing)) byRelease.set(key, [showing]);
  }
  return [...byRelease.values()].map((same) =>
    same.length === 1 && !same[0].time
      ? same[0]
      : { ...same[0], note: noteFor(same), url: same.find(({ url }) => url)?.url ?? null },
  );
}

/**
 * Removes the showing at `time` from a note. Returns undefined if the note lists no other showing,
 * or if `time` is null.
 */
export function noteWithout(note: string | null, time: string | null): string | undefined {
  const times = [...(note ?? "").matchAll(TIMED)].map((match) => match[1]);
  if (!note || !time || times.every((each) => each === time)) return undefined;
  return note.replace(TIMED, (whole, each) => (each === time ? "" : whole)).replace(/, $/, "");
}
