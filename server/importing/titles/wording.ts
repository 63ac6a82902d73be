// Which pieces around a title are wording, going by what the file repeats and the catalogue knows.
import { namesPart } from "../../../protocol/titles/title-keys.js";
import { titleKey } from "../../../protocol/titles/titles.js";
import { type Joint, NEARLY_ALL, type Piece } from "./title-pieces.js";

/** What any programme says of a screening, and so needs no other row to bear it out. */
const ABOUT_SCREENING =
  /\b(\d\d ?mm|[23]d|4k|imax|dcp|q ?(&|\+|and) ?a|intro(duction|duced)?|discussion|talk|panel|omu|omeu|ov|vo|vost(fr)?|vose|subtitled|subtitles|dubbed|captioned|preview|premiere|matinee|relaxed|sing-?a-?long|director['’]s cut|restor(ed|ation)|remastered|(re-?)?release|anniversary|live score|screening|sold out)\b/i;
/** As our own calendars write it. */
const FORMAT = /^(theater|digital|dvd)(?: release)?(?:, (.+))?$/i;
const YEAR_IN_LIST = /(?:^|[,;|/·•] ?)((?:18|19|20)\d\d)(?= ?[,;|/·•]|$)/;
/** "The Musical", "or The Virtue of Ignorance" and "Second Sequence" go on with a title. */
const LIKE_SUBTITLE = /^(the|an?|or|and|der|die|das|les?|la|el|il|first|second|third|final) /i;
/** The most films with one name before them that are taken for a series, by what else is seen. */
const SERIES = { fillingTheFile: 4, amongOthers: 8, ofKnownFilm: 16 };
const MOST_LEARNED = 2000;

export type Side = "before" | "after";

/** A piece as it stands to the title, with the joint on the title's side. */
export interface Placing {
  piece: Piece;
  side: Side;
  joint: Joint;
  /** How many pieces stand further out. */
  depth: number;
}

/** What a piece says of the film or the release. */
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

/** Wording in any file, which is no guess. */
export function isPlainlyWording({ piece, side, joint }: Omit<Placing, "depth">): boolean {
  const { kind, text } = piece;
  if (kind === "emoji") return true;
  if (kind === "bracket")
    return FORMAT.test(text) || YEAR_IN_LIST.test(text) || ABOUT_SCREENING.test(text);
  if (side === "before" || joint === "space" || joint === "colon") return false;
  // "The Phantom Menace 3D" is a subtitle all the same.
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

/** A row's title, as the survey sees it. */
export interface Sample {
  written: string;
  pieces: Piece[];
  /** The catalogue has it just as it is written. */
  isKnown: boolean;
  /** Whether the catalogue has the title that these pieces make, the last one included. */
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

/** What a batch of rows shows of each piece. */
class Survey {
  /** By a piece's name: the titles beside it, those of them that are known, and the rows. */
  readonly titles = new SetsByName();
  readonly knownTitles = new SetsByName();
  readonly rows = new SetsByName();
  /** By a piece's very text, the titles after it. */
  readonly titlesAfter = new SetsByName();
  /** By a title's key, the rows in which only brackets and the like stand beside it. */
  readonly alone = new SetsByName();
  /** By a title's key, the words that stand before it. */
  readonly openers = new SetsByName();
  /** The names of the pieces that are known titles, or start one. */
  readonly ofTitles = new Set<string>();

  constructor(samples: Sample[]) {
    for (const sample of samples) {
      const { written, pieces } = sample;
      const [only, another] = pieces.filter(
        (piece) =>
          piece.kind === "words" &&
          !isPlainlyWording({ piece, side: "after", joint: piece.jointBefore }),
      );
      // In "Tonight: 2:22" the only words are not the title.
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
    // Only the next piece, or "Mission" would stand before many titles, and not before "Impossible".
    const title = side === "before" ? next.pattern : words.map(({ text }) => text).join(" ");
    this.titles.add(name, title);
    if (inner.some((from) => inner.some((to) => to >= from && knows(from, to))))
      this.knownTitles.add(name, title);
    if (side === "after" || piece.kind !== "words") return;
    this.titlesAfter.add(piece.text, title);
    this.openers.add(title, piece.pattern);
  }
}

/** What is known of the title that would be left. */
export interface Rest {
  title: string;
  isKnown: boolean;
  /** The row has a year or an id in a column, as a catalogue's rows do, whose titles are mostly bare. */
  isRecord: boolean;
}

/** Learns from each batch of a file's rows, and keeps what it has learned for the later ones. */
export class Wording {
  readonly #learned = new Set<string>();
  #survey = new Survey([]);
  #rowCount = 0;

  survey(samples: Sample[]): void {
    this.#survey = new Survey(samples);
    // The last batch may be too short to speak for the file.
    this.#rowCount = Math.max(this.#rowCount, new Set(samples.map(({ written }) => written)).size);
  }

  /** How many titles the piece stands beside. Of two pieces, the title is the one with fewer. */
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
    // "3:10 to Yuma" and "15:17 to Paris" are no showings.
    if (piece.kind === "time") return spread > 2 || isEverywhere || rest.isKnown;
    if (piece.kind !== "words") return isEverywhere || !LIKE_SUBTITLE.test(piece.text);

    // It names a film, or a series of them, unless other films stand beside it time and again.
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

  /** "Film Club: " repeats just as "Star Wars: " does, so it takes more to show which one this is. */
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
    // "Screen 2" comes before several films, and "Terminator 2" before one.
    if (piece.pattern.endsWith(" 0") && titlesAfter.count(piece.text) > 1) return true;
    const shared = beside.filter((title) => openers.count(title) > 1);
    const hasMoreTitles = shared.every((title) => openers.count(title) < beside.length);
    const isMostlyShared = shared.length > 1 && shared.length * 2 > beside.length;
    if (isMostlyShared && (joint === "colon" || hasMoreTitles)) return true;
    if (beside.length > SERIES.amongOthers) return true;
    const isSeriesLike = joint !== "bar" && /[ -]/.test(piece.text);
    return this.#isEverywhere(name) && beside.length > (isSeriesLike ? SERIES.fillingTheFile : 2);
  }

  /** A piece that does not repeat, but is set apart from a film that we know or as in every row. */
  #isAside(placing: Placing, rest: Rest): boolean {
    const { piece, side, joint } = placing;
    if (LIKE_SUBTITLE.test(piece.text)) return false;
    // The "2" of "[REC] 2" is no title, even if a film has it.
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
