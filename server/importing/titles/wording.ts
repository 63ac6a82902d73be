// Decides which segments around a title are extra wording, based on what repeats in the file and on
// which titles the catalogue has.
import { namesPart } from "../../../protocol/titles/title-keys.js";
import { titleKey } from "../../../protocol/titles/titles.js";
import { NEARLY_ALL, type Segment, type Separator } from "./title-segments.js";

/** Common terms that describe a screening, and so need no evidence from other rows. */
const ABOUT_SCREENING =
  /\b(\d\d ?mm|[23]d|4k|imax|dcp|q ?(&|\+|and) ?a|intro(duction|duced)?|discussion|talk|panel|omu|omeu|ov|vo|vost(fr)?|vose|subtitled|subtitles|dubbed|captioned|preview|premiere|matinee|relaxed|sing-?a-?long|director['’]s cut|restor(ed|ation)|remastered|(re-?)?release|anniversary|live score|screening|sold out)\b/i;
/** Matches a release format as MovieList's own calendars write it. */
const FORMAT = /^(theater|digital|dvd)(?: release)?(?:, (.+))?$/i;
const YEAR_IN_LIST = /(?:^|[,;|/·•] ?)((?:18|19|20)\d\d)(?= ?[,;|/·•]|$)/;
/**
 * Matches text that continues a title, such as "The Musical", "or The Virtue of Ignorance" and
 * "Second Sequence".
 */
const LIKE_SUBTITLE = /^(the|an?|or|and|der|die|das|les?|la|el|il|first|second|third|final) /i;
/**
 * Maximum number of films with the same prefix that still count as a series: when the prefix is on
 * nearly every row, when it is on only some, and when it is itself a film's title.
 */
const MAX_SERIES_LENGTH = { fillingTheFile: 4, amongOthers: 8, ofKnownFilm: 16 };
const MAX_LEARNED_PATTERNS = 2000;

export type Side = "before" | "after";

/**
 * A segment's position relative to the title, including the separator on the side that faces the
 * title.
 */
export interface Position {
  segment: Segment;
  side: Side;
  separator: Separator;
  /** Number of segments that are further from the title than this one. */
  depth: number;
}

/** Returns the year, format or note that a segment provides. */
export function meaningOf({ kind, text }: Segment): {
  year?: number;
  format?: string;
  note?: string;
} {
  if (kind === "emoji") return {};
  const [, format, note] = FORMAT.exec(text) ?? [];
  if (format) return { format: format.toLowerCase(), note };
  const [item, year] = (kind === "bracket" && YEAR_IN_LIST.exec(text)) || [];
  return item
    ? { year: Number(year), note: text.replace(item, "").replace(/^[ ,;|/·•]+/, "") }
    : { note: text };
}

/** Whether a segment is extra wording in any file, so that stripping it is not a guess. */
export function isPlainlyWording({ segment, side, separator }: Omit<Position, "depth">): boolean {
  const { kind, text } = segment;
  if (kind === "emoji") return true;
  if (kind === "bracket")
    return FORMAT.test(text) || YEAR_IN_LIST.test(text) || ABOUT_SCREENING.test(text);
  if (side === "before" || separator === "space" || separator === "colon") return false;
  // Check only the first words, because "The Phantom Menace 3D" is still a subtitle.
  const opening = text.split(" ", 3).join(" ");
  return FORMAT.test(text) || (ABOUT_SCREENING.test(opening) && !namesPart(text));
}

export function positionOf(segments: Segment[], at: number, side: Side): Position | undefined {
  const [segment, inner] = [segments[at], segments[side === "before" ? at + 1 : at - 1]];
  if (!segment || !inner) return undefined;
  return side === "before"
    ? { segment, side, separator: inner.separatorBefore, depth: at }
    : { segment, side, separator: segment.separatorBefore, depth: segments.length - 1 - at };
}

const nameOf = ({ segment, side }: Position): string =>
  `${side} ${segment.kind} ${segment.pattern}`;
const slotOf = ({ segment, side, separator, depth }: Position): string =>
  `${depth} ${side} ${segment.kind} ${separator}`;

/** A row's title, as input for the survey. */
export interface Sample {
  written: string;
  segments: Segment[];
  /** Whether the catalogue has the title exactly as written. */
  isKnown: boolean;
  /** Whether the catalogue has the title formed by the segments `from` to `to`, inclusive. */
  knows(from: number, to: number): boolean;
}

class SetsByName {
  readonly #sets = new Map<string, Set<string>>();
  add(name: string, member: string): void {
    this.#sets.set(name, (this.#sets.get(name) ?? new Set<string>()).add(member));
  }
  of = (name: string): string[] => [...(this.#sets.get(name) ?? [])];
  count = (name: string): number => this.#sets.get(name)?.size ?? 0;
}

/** Statistics on the segments in one batch of rows. */
class Survey {
  /**
   * `titles`, `knownTitles` and `rows` are keyed by `nameOf` a segment. They hold the titles next
   * to it, the known ones among those, and the rows that contain it.
   */
  readonly titles = new SetsByName();
  readonly knownTitles = new SetsByName();
  readonly rows = new SetsByName();
  /** The titles that follow a segment, keyed by its exact text. */
  readonly titlesAfter = new SetsByName();
  /**
   * The rows in which a title has only brackets, emoji and the like around it, keyed by title key.
   */
  readonly alone = new SetsByName();
  /** The patterns of the word segments that precede a title, keyed by the title's pattern. */
  readonly openers = new SetsByName();
  /** Names of the segments that are a known title or the start of one. */
  readonly ofTitles = new Set<string>();

  constructor(samples: Sample[]) {
    for (const sample of samples) {
      const { written, segments } = sample;
      const [only, another] = segments.filter(
        (segment) =>
          segment.kind === "words" &&
          !isPlainlyWording({ segment, side: "after", separator: segment.separatorBefore }),
      );
      // In "Tonight: 2:22", the only word segment is not the title.
      const isJoined = segments.some(
        (segment) =>
          segment.separatorBefore !== "space" && (segment === only || segment.kind !== "words"),
      );
      if (!another && !isJoined) this.alone.add(titleKey(only?.text ?? written), written);
      for (const at of segments.keys()) {
        this.#note(sample, at, "before");
        this.#note(sample, at, "after");
      }
    }
  }

  #note({ written, segments, isKnown, knows }: Sample, at: number, side: Side): void {
    const position = positionOf(segments, at, side);
    if (!position) return;
    const { segment } = position;
    const name = nameOf(position);
    const isTitle = isKnown ? side === "before" : knows(at, at);
    if (segment.kind === "words" && isTitle) this.ofTitles.add(name);
    const inner = [...segments.keys()].filter((other) =>
      side === "before" ? other > at : other < at,
    );
    const words = inner.flatMap((other) =>
      segments[other]?.kind === "words" ? segments[other] : [],
    );
    const [next] = words;
    if (isKnown) return;
    this.rows.add(name, written);
    this.rows.add(slotOf(position), written);
    if (!next) return;
    // Use only the next segment. Otherwise "Mission" would seem to precede many titles, instead of
    // always preceding "Impossible".
    const title = side === "before" ? next.pattern : words.map(({ text }) => text).join(" ");
    this.titles.add(name, title);
    if (inner.some((from) => inner.some((to) => to >= from && knows(from, to))))
      this.knownTitles.add(name, title);
    if (side === "after" || segment.kind !== "words") return;
    this.titlesAfter.add(segment.text, title);
    this.openers.add(title, segment.pattern);
  }
}

/** The title that would remain after stripping the wording. */
export interface RemainingTitle {
  title: string;
  isKnown: boolean;
  /**
   * Whether the row has a year or an id in its own column. Such rows usually come from a catalogue,
   * where titles rarely have extra wording.
   */
  isRecord: boolean;
}

/**
 * Classifies segments as extra wording. It learns from each batch of a file's rows, and applies the
 * results to later batches.
 */
export class Wording {
  readonly #learned = new Set<string>();
  #survey = new Survey([]);
  #rowCount = 0;

  survey(samples: Sample[]): void {
    this.#survey = new Survey(samples);
    // Use the largest batch size so far, because the last batch may be too small to represent the
    // file.
    this.#rowCount = Math.max(this.#rowCount, new Set(samples.map(({ written }) => written)).size);
  }

  /**
   * Returns the number of distinct titles that a segment appears next to. Of two segments, the one
   * with fewer is the title.
   */
  spreadOf = (position: Position): number => this.#survey.titles.count(nameOf(position));

  has(position: Position, rest: RemainingTitle): boolean {
    if (isPlainlyWording(position)) return true;
    if (namesPart(position.segment.text)) return false;
    const name = nameOf(position);
    if (this.#learned.has(name)) return true;
    if (!this.#repeats(position, rest)) return this.#isAside(position, rest);
    if (this.#learned.size < MAX_LEARNED_PATTERNS && !rest.isRecord) this.#learned.add(name);
    return true;
  }

  #isEverywhere(name: string): boolean {
    return this.#survey.rows.count(name) >= Math.max(3, this.#rowCount * NEARLY_ALL);
  }

  #repeats(position: Position, rest: RemainingTitle): boolean {
    const { segment, side, separator } = position;
    const { titles, knownTitles, ofTitles, alone } = this.#survey;
    const name = nameOf(position);
    const [spread, known] = [titles.count(name), knownTitles.count(name)];
    const isEverywhere = this.#isEverywhere(name);
    if (spread < 2 || (rest.isRecord && !rest.isKnown && !isEverywhere)) return false;
    // The times in "3:10 to Yuma" and "15:17 to Paris" are not showing times.
    if (segment.kind === "time") return spread > 2 || isEverywhere || rest.isKnown;
    if (segment.kind !== "words") return isEverywhere || !LIKE_SUBTITLE.test(segment.text);

    // A segment that names a film or a series is wording only if it repeatedly appears next to
    // other films.
    const isTitle = ofTitles.has(name) || alone.count(titleKey(segment.text)) > 0;
    if (isTitle)
      return (known >= 3 && known * 2 > spread) || spread > MAX_SERIES_LENGTH.ofKnownFilm;
    const isAboutScreening = ABOUT_SCREENING.test(segment.text);
    if (separator === "space") {
      const isLowerCase = side === "after" && /(^| )\p{Ll}+$/u.test(segment.text);
      return known >= 2 || (isEverywhere && (isAboutScreening || isLowerCase));
    }
    if (isAboutScreening) return true;
    if (side === "before") return this.#isHeading(position, rest);
    return isEverywhere || (separator !== "colon" && !LIKE_SUBTITLE.test(segment.text));
  }

  /**
   * Whether a repeated prefix is a heading such as "Film Club: " rather than a series name such as
   * "Star Wars: ". Both repeat, so more evidence is needed.
   */
  #isHeading(position: Position, { isRecord }: RemainingTitle): boolean {
    const { titles, knownTitles, titlesAfter, openers, alone } = this.#survey;
    const { segment, separator } = position;
    const name = nameOf(position);
    const beside = titles.of(name);
    if (beside.filter(namesPart).length * 2 >= beside.length) return false;
    const standing = Math.max(
      knownTitles.count(name),
      beside.filter((title) => alone.count(titleKey(title)) > 0).length,
    );
    if (standing * 3 >= beside.length) return true;
    if (isRecord) return false;
    // "Screen 2" precedes several different films, but "Terminator 2" precedes only one subtitle.
    if (segment.pattern.endsWith(" 0") && titlesAfter.count(segment.text) > 1) return true;
    const shared = beside.filter((title) => openers.count(title) > 1);
    const hasMoreTitles = shared.every((title) => openers.count(title) < beside.length);
    const isMostlyShared = shared.length > 1 && shared.length * 2 > beside.length;
    if (isMostlyShared && (separator === "colon" || hasMoreTitles)) return true;
    if (beside.length > MAX_SERIES_LENGTH.amongOthers) return true;
    const isSeriesLike = separator !== "bar" && /[ -]/.test(segment.text);
    return (
      this.#isEverywhere(name) &&
      beside.length > (isSeriesLike ? MAX_SERIES_LENGTH.fillingTheFile : 2)
    );
  }

  /**
   * Whether a segment that does not repeat is still wording, for example because it is separated
   * from a known title or nearly every row has a segment in the same position.
   */
  #isAside(position: Position, rest: RemainingTitle): boolean {
    const { segment, side, separator } = position;
    if (LIKE_SUBTITLE.test(segment.text)) return false;
    // The "2" in "[REC] 2" is not the title, even if a film with that title exists.
    if (side === "before" && namesPart(rest.title)) return false;
    const isUsual = side === "after" && this.#isEverywhere(slotOf(position));
    if (segment.kind === "words" && separator !== "bar") {
      if (separator === "space" || !rest.isKnown) return false;
      const isLong = this.#rowCount > MAX_SERIES_LENGTH.fillingTheFile;
      return ABOUT_SCREENING.test(segment.text) || (separator === "dash" && isUsual && isLong);
    }
    if (rest.isKnown || isUsual) return true;
    const rowsAlone = this.#survey.alone.count(titleKey(rest.title));
    return !rest.isRecord && rowsAlone > (segment.kind === "words" ? 0 : 1);
  }
}
