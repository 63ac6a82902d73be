// Splits a written title into segments wherever extra wording could be attached. `wording.ts`
// decides which segments are wording.
import { spelledKey } from "../../../protocol/titles/titles.js";

/**
 * The separator between two segments. `bar` is a symbol that rarely occurs in titles, such as "|"
 * or "@".
 */
export type Separator = "colon" | "dash" | "bar" | "space";

export interface Segment {
  kind: "words" | "bracket" | "emoji" | "time";
  /** The segment's text, without enclosing brackets. */
  text: string;
  /** The text in a normalized form that is equal for "Hall 1", "Hall 2" and "Hall B". */
  pattern: string;
  start: number;
  end: number;
  separatorBefore: Separator;
}

/**
 * Words that most of a file's titles start or end with, and that no punctuation separates from the
 * title.
 */
export interface CommonWords {
  first?: string;
  last?: string;
}

const MAX_SEGMENTS = 8;
const EMOJI = String.raw`(?![™®©‼⁉])[\p{Extended_Pictographic}\p{Regional_Indicator}★☆]`;
const CUT = new RegExp(
  [
    String.raw`[([{【（](?<bracket>[^()[\]{}【】（）]*)[)\]}】）]`,
    String.raw`(?<emoji>${EMOJI}(?:${EMOJI}|\p{Emoji_Modifier}|\uFE0F|\u200D)*)`,
    String.raw`(?<time>\b\d\d?[:h]\d\d(?: ?[ap]m| Uhr)?\b)`,
    String.raw`(?<colon>:\s|：)`,
    String.raw`(?<dash>\s(?:--?|[+–/])\s|—)`,
    String.raw`(?<bar>\||\s(?:[@·•~»›]|//)\s)`,
  ].join("|"),
  "giu",
);
const IS_PLAIN = /^[a-z\d ,.'!?&]*$/i;
const MAY_BE_CUT = /\dh\d/;

const patternOf = (text: string): string =>
  text
    .replace(/ [A-Z]$/, " 0")
    .replace(/\d+/g, "0")
    .toLowerCase();

/**
 * Splits a written title into segments. Returns an empty array if there is only one, or more than
 * `MAX_SEGMENTS`.
 */
export function segmentsOf(written: string, { first, last }: CommonWords = {}): Segment[] {
  if (!first && !last && IS_PLAIN.test(written) && !MAY_BE_CUT.test(written)) return [];
  const segments: Segment[] = [];
  let separatorBefore: Separator = "space";
  function add(kind: Segment["kind"], start: number, end: number, inside?: string): void {
    const text = (inside ?? written.slice(start, end)).trim();
    if (!text || (kind === "words" && /^[-–:,]$/.test(text))) return;
    segments.push({ kind, text, pattern: patternOf(text), start, end, separatorBefore });
    separatorBefore = "space";
  }
  function addWords(start: number, end: number): void {
    const raw = written.slice(start, end);
    const text = raw.trim();
    const from = start + raw.indexOf(text);
    const to = from + text.length;
    const head = first && text.startsWith(`${first} `) ? from + first.length : from;
    const tail = last && text.endsWith(` ${last}`) ? Math.max(head, to - last.length) : to;
    add("words", from, head);
    add("words", head, tail);
    add("words", tail, to);
  }

  let done = 0;
  for (const { 0: cut, index, groups = {} } of written.matchAll(CUT)) {
    addWords(done, index);
    done = index + cut.length;
    if (groups.bracket !== undefined) add("bracket", index, done, groups.bracket);
    else if (groups.emoji) add("emoji", index, done);
    else if (groups.time) add("time", index, done);
    else separatorBefore = groups.colon ? "colon" : groups.dash ? "dash" : "bar";
  }
  addWords(done, written.length);
  return segments.length > 1 && segments.length <= MAX_SEGMENTS ? segments : [];
}

/** The fraction of a file's titles that is treated as all of them. */
export const NEARLY_ALL = 0.8;
const MAX_COMMON_WORDS = 5;
const SMALL_WORD = /^(the|an?|of|and|les?|la|el|il|der|die|das)$/;

/** Returns the longest sequence of words that nearly all the lists start with. */
function commonStart(lists: string[][]): string[] {
  const run: string[] = [];
  for (let left = lists; run.length < MAX_COMMON_WORDS; ) {
    const at = run.length;
    const counts = new Map<string, number>();
    for (const { [at]: word, length } of left)
      if (word && length > at + 1) counts.set(word, (counts.get(word) ?? 0) + 1);
    const [common] = [...counts].find(([, n]) => n >= Math.max(3, lists.length * NEARLY_ALL)) ?? [];
    if (!common) break;
    run.push(common);
    left = left.filter((words) => words[at] === common);
  }
  return run;
}

export function commonWordsOf(titles: string[]): CommonWords {
  const texts = titles.map((title) => {
    const [only, another] = segmentsOf(title).filter(({ kind }) => kind === "words");
    return only && !another ? only.text : title;
  });
  const lists = [...new Set(texts)].map((text) => text.split(" "));
  const first = commonStart(lists);
  while (SMALL_WORD.test(spelledKey(first.at(-1) ?? ""))) first.pop();
  const last = commonStart(lists.map((words) => [...words].reverse())).reverse();
  // "Film 1", "Film 2" and "Film 3" are a series, so "Film" is part of their titles.
  const isNumbered = lists.every((words) => /^\d/.test(words[first.length] ?? "0"));
  return { first: isNumbered ? undefined : first.join(" "), last: last.join(" ") };
}
