// A release is a day, so a film's showings on one day are one release, whose note has their times.
import type { DateFields } from "../../../protocol/releases/release-fields.js";

export interface Showing extends DateFields {
  /** HH:MM */
  time: string | null;
}

const LONGEST_NOTE = 200;
/** One showing in a note, as `noteFor` writes it. */
const TIMED = /(?<=^|, )(\d\d:\d\d)(?: \([^()]*\))?(?:, |$)/g;

/** "35mm, 18:00, 20:30" where the showings are alike, and else "18:00, 20:30 (Q&A)". */
function noteFor(showings: Showing[]): string | null {
  const notes = new Set(showings.map(({ note }) => note));
  const inOrder = [...showings].sort((a, b) => (a.time ?? "").localeCompare(b.time ?? ""));
  const parts =
    notes.size === 1
      ? [...notes, ...inOrder.map(({ time }) => time)]
      : inOrder.map(({ time, note }) => (time && note ? `${time} (${note})` : (time ?? note)));
  const text = [...new Set(parts)].filter(Boolean).join(", ");
  if (text.length <= LONGEST_NOTE) return text || null;
  return `${text.slice(0, LONGEST_NOTE - 1).replace(/, [^,]*$|\p{Cs}$/u, "")}…`;
}

export const releaseKey = ({ released_on, region, format }: DateFields): string =>
  `${released_on} ${region} ${format}`;

/** One movie's showings, joined by day, format and region. Each keeps its first link. */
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

/** What is left of a note without the showing at that time. Undefined if it names no other. */
export function noteWithout(note: string | null, time: string | null): string | undefined {
  const times = [...(note ?? "").matchAll(TIMED)].map((match) => match[1]);
  if (!note || !time || times.every((each) => each === time)) return undefined;
  return note.replace(TIMED, (whole, each) => (each === time ? "" : whole)).replace(/, $/, "");
}
