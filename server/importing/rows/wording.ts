// The parts that can stand around a title in a programme, and the words by which they are recognized.
// docs/catalogue.md lists these words, so keep it in step.
import { namesPart } from "../../../protocol/titles/title-keys.js";

/** A part at the start or the end of a title. */
export interface Part {
  side: "start" | "end";
  /** For words, the sign that separates them from the title. A bar is "|" or "@". */
  kind: "emoji" | "time" | "bracket" | "colon" | "dash" | "bar";
  /** The part's text, without its brackets or its sign. */
  text: string;
  /** The title without this part. */
  rest: string;
}

const EMOJI = String.raw`(?![™®©‼⁉])[\p{Extended_Pictographic}\p{Regional_Indicator}★☆][\p{Emoji_Modifier}\uFE0F\u200D]*`;
const [OPEN, CLOSE, INSIDE] = ["[([{【（]", String.raw`[)\]}】）]`, String.raw`[^()[\]{}【】（）]`];
const BRACKET = `${OPEN}(?<text>(?:${INSIDE}|${OPEN}${INSIDE}*${CLOSE})+)${CLOSE}`;
const SIGNS = {
  colon: String.raw`:\s|：`,
  dash: String.raw`\s(?:--?|[+–/])\s|—`,
  bar: String.raw`\||\s@\s`,
};
const WORDS = `(?<text>(?:(?!${Object.values(SIGNS).join("|")}).)+)`;

/** In order of precedence. Words after a colon are always a subtitle, so they are never a part. */
const PATTERNS = (
  [
    ["start", "emoji", `^(?<text>(?:${EMOJI})+)(?<rest>.+)`],
    // Showings start on a multiple of five minutes. "3:10 to Yuma" and "10:30 P.M. Summer" are titles.
    [
      "start",
      "time",
      String.raw`^(?<text>\d\d?[:h]\d[05](?: ?[ap]m| Uhr)?) (?:[-–|] )?(?<rest>(?![AP]\.M)\P{Ll}.*)`,
    ],
    ["start", "bracket", `^${BRACKET}(?<rest>.+)`],
    ...(["colon", "dash", "bar"] as const).map(
      (kind) => ["start", kind, `^${WORDS}(?:${SIGNS[kind]})(?<rest>.+)`] as const,
    ),
    ["end", "emoji", `^(?<rest>.+?)(?<text>(?:${EMOJI})+)$`],
    ["end", "bracket", `^(?<rest>.+?)${BRACKET}$`],
    ...(["dash", "bar"] as const).map(
      (kind) => ["end", kind, `^(?<rest>.+)(?:${SIGNS[kind]})${WORDS}$`] as const,
    ),
  ] as const
).map(([side, kind, source]) => ({ side, kind, pattern: new RegExp(source, "su") }));

const IS_PLAIN = /^[a-z][a-z\d ,.'!?&]*$/i;

/** Removes the white space and any sign that a part leaves behind. */
export const trimSigns = (text: string): string =>
  text.replace(/^\s*(?:[-–—|:：+@]\s)?\s*|\s*(?:\s[-–—|+@]|[:：])?\s*$/gu, "");

/** Returns every part that could be removed from a title next. */
export function partsOf(title: string): Part[] {
  if (IS_PLAIN.test(title)) return [];
  return PATTERNS.flatMap(({ side, kind, pattern }) => {
    const { text = "", rest = "" } = pattern.exec(title)?.groups ?? {};
    return text.trim() && trimSigns(rest)
      ? { side, kind, text: text.trim(), rest: trimSigns(rest) }
      : [];
  });
}

const EVENT =
  /(film|movie|cin[eé]|cinema|kino)[ -]?(club|klub|night|nacht|abend|avond|society|forum|start)\b|\b(screening|preview|premiere|matinee|double (bill|feature)|open air)$|soirée ciné|noche de cine|serata cinema|上映会|放映会|상영회/i;
/** A tag in front, as in "[Film] Heat". At the end, "(film)" tells a film from its book. */
const TAG = /^(film|movie|kino|cinema)$/i;
const SCREENING =
  /\b(\d\d ?mm|[23]d|4k|imax|dcp|q ?(&|\+|and) ?a|intro(duction|duced)?|discussion|talk|panel|omu|omeu|ov|vo|vost(fr)?|vose|subtitled|subtitles|dubbed|captioned|relaxed|sing-?a-?long|director['’]s cut|restor(ed|ation)|remastered|(re-?)?release|anniversary|live score|sold out)\b|^(limited|wide)$/i;
const HALL = /^(hall|screen|studio|sala|salle|zaal) \w{1,2}$|\bsaal\b|[号號影][厅廳]/i;
const CANCELLED =
  /^(cancell?ed|abgesagt|entfällt|fällt aus|annulée?|cancelad[oa]|annullat[oa]|geannuleerd|afgelast|odwołan[yea]|中止|취소|已?取消|ملغى)!?$/i;
/** A release format, as MovieList's own calendars write it. */
const FORMAT = /^(theater|digital|dvd)(?: release)?(?:, (.+))?$/i;
const YEAR_IN_LIST = /(?:^|[,;|/·•] ?)((?:18|19|20)\d\d)(?= ?[,;|/·•]|$)/;
/** Text that continues a title, such as "The Musical" or "or The Virtue of Ignorance". */
const LIKE_SUBTITLE = /^(the|an?|or|and|der|die|das|les?|la|el|il|first|second|third|final) /i;

export const saysCancelled = (text: string): boolean => CANCELLED.test(text);

/** Whether a part may belong to a sequel's title, as "Part Two" or "The Return" does. */
export const continuesTitle = ({ side, kind, text, rest }: Part): boolean =>
  namesPart(text) ||
  (side === "end" ? kind !== "bar" && LIKE_SUBTITLE.test(text) : namesPart(rest));

/** Whether a part's own words show that it is about the screening, and not the film. */
export function isAboutScreening({ side, kind, text }: Part): boolean {
  if (kind === "emoji" || kind === "time" || CANCELLED.test(text) || EVENT.test(text)) return true;
  if (kind === "colon") return false;
  if (HALL.test(text) || FORMAT.test(text) || (side === "start" && TAG.test(text))) return true;
  if (kind === "bracket") return SCREENING.test(text) || YEAR_IN_LIST.test(text);
  // Only the first words count, because "Rise of the Machines 3D" is still a subtitle.
  return side === "end" && (kind === "bar" || SCREENING.test(text.split(" ", 3).join(" ")));
}

/** Returns the year, format or note that a removed part provides. */
export function meaningOf({ kind, text }: Part): { year?: number; format?: string; note?: string } {
  if (kind === "emoji") return {};
  const [, format, note] = FORMAT.exec(text) ?? [];
  if (format) return { format: format.toLowerCase(), note };
  const [item, year] = (kind === "bracket" && YEAR_IN_LIST.exec(text)) || [];
  return item
    ? { year: Number(year), note: text.replace(item, "").replace(/^[ ,;|/·•]+/, "") }
    : { note: text };
}
