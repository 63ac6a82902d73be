// Decides which segments around a title are extra wording, based on what repeats in the file and on
// which titles the catalogue has.
import { namesPart } from "../../../protocol/titles/title-keys.js";
import { titleKey } from "../../../protocol/titles/titles.js";
import { type Joint, NEARLY_ALL, type Piece } from "./title-pieces.js";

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
const SERIES = { fillingTheFile: 4, amongOthers: 8, ofKnownFilm: 16 };
const MOST_LEARNED = 2000;

export type Side = "before" | "after";

/**
 * A segment's position relative to the title, including the separator on the side that faces the
 * title.
 */
export interface Placing {
  piece: Piece;
  side: Side;
  joint: Joint;
  /** Number of segments that are further from the title than this one. */
  depth: number;
}

/** Returns the year, format or note that a segment provides. */
export function meaningOf({ kind, text }: Piece): {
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
export function isPlainlyWording({ piece, side, joint }: Omit<Placing, "depth">): boolean {
  const { kind, text } = piece;
  if (kind === "emoji") return true;
  if (kind === "bracket")
    return FORMAT.test(text) || YEAR_IN_LIST.test(text) || ABOUT_SCREENING.test(text);
  if (side === "before" || joint === "space" || joint === "colon") return false;
  // Check only the first words, because "The Phantom Menace 3D" is still a subtitle.
  const opening = text.split(" ", 3).join(" ");
  return FORMAT.test(text) || (ABOUT_SCREENING.test(opening) && !namesPart(text));
}

export function placingOf(pieces: Piece[], at: number, side: Side): Placing | undefined {
  const [piece, inner] = [pieces[at], pieces[side === "before" ? at + 1 : at - 1]];
  if (!piece || !inner) return undefined;
  return side === "before"
    ? { piece, side, joint: inner.jointBefore, depth: at }
    : { piece, side, joint: piece.jointBefore, depth: pieces.length - 1 - at };
}

const nameOf = ({ piece, side }: Placing): string => `${side} ${piece.kind} ${piece.pattern}`;
const slotOf = ({ piece, side, joint, depth }: Placing): string =>
  `${depth} ${side} ${piece.kind} ${joint}`;

/** A row's title, as input for the survey. */
export interface Sample {
  written: string;
  pieces: Piece[];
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
      const { written, pieces } = sample;
      const [only, another] = pieces.filter(
        (piece) =>
          piece.kind === "words" &&
          !isPlainlyWording({ piece, side: "after", joint: piece.jointBefore }),
      );
      // In "Tonight: 2:22", the only word segment is not the title.
      const isJoined = pieces.some(
        (piece) => piece.jointBefore !== "space" && (piece === only || piece.kind !== "words"),
      );
      if (!another && !isJoined) this.alone.add(titleKey(only?.text ?? written), written);
      for (const at of pieces.keys()) {
        this.#note(sample, at, "before");
        this.#note(sample, at, "after");
      }
    }
  }

  #note({ written, pieces, isKnown, knows }: Sample, at: number, side: Side): void {
    const placing = placingOf(pieces, at, side);
    if (!placing) return;
    const { piece } = placing;
    const name = nameOf(placing);
    const isTitle = isKnown ? side === "before" : knows(at, at);
    if (piece.kind === "words" && isTitle) this.ofTitles.add(name);
    const inner = [...pieces.keys()].filter((other) =>
      side === "before" ? other > at : other < at,
    );
    const words = inner.flatMap((other) => (pieces[other]?.kind === "words" ? pieces[other] : []));
    const [next] = words;
    if (isKnown) return;
    this.rows.add(name, written);
    this.rows.add(slotOf(placing), written);
    if (!next) return;
    // Use only the next segment. Otherwise "Mission" would seem to precede many titles, instead of
    // always preceding "Impossible".
    const title = side === "before" ? next.pattern : words.map(({ text }) => text).join(" ");
    this.titles.add(name, title);
    if (inner.some((from) => inner.some((to) => to >= from && knows(from, to))))
      this.knownTitles.add(name, title);
    if (side === "after" || piece.kind !== "words") return;
    this.titlesAfter.add(piece.text, title);
    this.openers.add(title, piece.pattern);
  }
}

/** The title that would remain after stripping the wording. */
export interface Rest {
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
  spreadOf = (placing: Placing): number => this.#survey.titles.count(nameOf(placing));

  has(placing: Placing, rest: Rest): boolean {
    if (isPlainlyWording(placing)) return true;
    if (namesPart(placing.piece.text)) return false;
    const name = nameOf(placing);
    if (this.#learned.has(name)) return true;
    if (!this.#repeats(placing, rest)) return this.#isAside(placing, rest);
    if (this.#learned.size < MOST_LEARNED && !rest.isRecord) this.#learned.add(name);
    return true;
  }

  #isEverywhere(name: string): boolean {
    return this.#survey.rows.count(name) >= Math.max(3, this.#rowCount * NEARLY_ALL);
  }

  #repeats(placing: Placing, rest: Rest): boolean {
    const { piece, side, joint } = placing;
    const { titles, knownTitles, ofTitles, alone } = this.#survey;
    const name = nameOf(placing);
    const [spread, known] = [titles.count(name), knownTitles.count(name)];
    const isEverywhere = this.#isEverywhere(name);
    if (spread < 2 || (rest.isRecord && !rest.isKnown && !isEverywhere)) return false;
    // The times in "3:10 to Yuma" and "15:17 to Paris" are not showing times.
    if (piece.kind === "time") return spread > 2 || isEverywhere || rest.isKnown;
    if (piece.kind !== "words") return isEverywhere || !LIKE_SUBTITLE.test(piece.text);

    // A segment that names a film or a series is wording only if it repeatedly appears next to
    // other films.
    const isTitle = ofTitles.has(name) || alone.count(titleKey(piece.text)) > 0;
    if (isTitle) return (known >= 3 && known * 2 > spread) || spread > SERIES.ofKnownFilm;
    const isAboutScreening = ABOUT_SCREENING.test(piece.text);
    if (joint === "space") {
      const isLowerCase = side === "after" && /(^| )\p{Ll}+$/u.test(piece.text);
      return known >= 2 || (isEverywhere && (isAboutScreening || isLowerCase));
    }
    if (isAboutScreening) return true;
    if (side === "before") return this.#isHeading(placing, rest);
    return isEverywhere || (joint !== "colon" && !LIKE_SUBTITLE.test(piece.text));
  }

  /**
   * Whether a repeated prefix is a heading such as "Film Club: " rather than a series name such as
   * "Star Wars: ". Both repeat, so more evidence is needed.
   */
  #isHeading(placing: Placing, { isRecord }: Rest): boolean {
    const { titles, knownTitles, titlesAfter, openers, alone } = this.#survey;
    const { piece, joint } = placing;
    const name = nameOf(placing);
    const beside = titles.of(name);
    if (beside.filter(namesPart).length * 2 >= beside.length) return false;
    const standing = Math.max(
      knownTitles.count(name),
      beside.filter((title) => alone.count(titleKey(title)) > 0).length,
    );
    if (standing * 3 >= beside.length) return true;
    if (isRecord) return false;
    // "Screen 2" precedes several different films, but "Terminator 2" precedes only one subtitle.
    if (piece.pattern.endsWith(" 0") && titlesAfter.count(piece.text) > 1) return true;
    const shared = beside.filter((title) => openers.count(title) > 1);
    const hasMoreTitles = shared.every((title) => openers.count(title) < beside.length);
    const isMostlyShared = shared.length > 1 && shared.length * 2 > beside.length;
    if (isMostlyShared && (joint === "colon" || hasMoreTitles)) return true;
    if (beside.length > SERIES.amongOthers) return true;
    const isSeriesLike = joint !== "bar" && /[ -]/.test(piece.text);
    return this.#isEverywhere(name) && beside.length > (isSeriesLike ? SERIES.fillingTheFile : 2);
  }

  /**
   * Whether a segment that does not repeat is still wording, for example because it is separated
   * from a known title or nearly every row has a segment in the same position.
   */
  #isAside(placing: Placing, rest: Rest): boolean {
    const { piece, side, joint } = placing;
    if (LIKE_SUBTITLE.test(piece.text)) return false;
    // The "2" in "[REC] 2" is not the title, even if a film with that title exists.
    if (side === "before" && namesPart(rest.title)) return false;
    const isUsual = side === "after" && this.#isEverywhere(slotOf(placing));
    if (piece.kind === "words" && joint !== "bar") {
      if (joint === "space" || !rest.isKnown) return false;
      const isLong = this.#rowCount > SERIES.fillingTheFile;
      return ABOUT_SCREENING.test(piece.text) || (joint === "dash" && isUsual && isLong);
    }
    if (rest.isKnown || isUsual) return true;
    const rowsAlone = this.#survey.alone.count(titleKey(rest.title));
    return !rest.isRecord && rowsAlone > (piece.kind === "words" ? 0 : 1);
  }
}
