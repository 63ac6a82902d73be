// Lists and tables in Markdown, read line by line. A plain list of titles is a list with no marks.
import { type Columns, type Layout, locateColumns, pickCells, type Row } from "./columns.js";
import { noTitleColumn } from "./find-header.js";
import { countLineEnds, type Pieces, wholeLines } from "./text.js";

/** A longer line keeps its marks, which bounds the patterns' work. */
const LONGEST_LINE = 2000;
const SAMPLE_LINES = 200;
const BULLET = /^([-*+•]|\d{1,5}[.)])\s+/;
const CHECKBOX = /^(?:\[([ xX]?)\]|([☐☑☒✅]))\s+/;
const HEADING_OR_RULE = /^(#{1,6}\s|[-*_=]{3,}$|```|<!--)/;
const LINK = /!?\[([^[\]]*)\]\((?=[^()\s]*[/#])((?:[^()\s]|\([^()\s]*\))*)(?: "[^"]*")?\)/g;

function* linesOf(pieces: Pieces): Generator<{ line: number; text: string; isIndented: boolean }> {
  let line = 1;
  for (const piece of wholeLines(pieces)) {
    let counted = 0;
    for (const { 0: text, index } of piece.matchAll(/\S[^\n]*/g)) {
      line += countLineEnds(piece, counted, index);
      counted = index;
      yield { line, text: text.trimEnd(), isIndented: /[ \t]/.test(piece[index - 1] ?? "") };
    }
    line += countLineEnds(piece, counted);
  }
}

/** Emphasis counts only in pairs and from the start, so M*A*S*H and *batteries not included stay. */
function plainText(text: string): string {
  if (text.length > LONGEST_LINE || !/[[*_~`\\]/.test(text)) return text;
  return text
    .replace(LINK, "$1")
    .replace(/\[\[(?:[^[\]|]*\|)?([^[\]|]*)\]\]/g, "$1")
    .trim()
    .replace(/^~~([^~]+)~~/, "$1")
    .replace(/^(\*{1,3}|_{1,2}|`)(?![\s*_])(.+?)\1(?![\p{L}\p{N}*])/u, "$2")
    .replace(/\\([*_[\]|#])/g, "$1");
}

const isTableRule = (text: string): boolean =>
  text.includes("|") && text.includes("-") && !/[^\s|:-]/.test(text);
const isItem = (text: string): boolean => BULLET.test(text) || CHECKBOX.test(text);
const hasCheckbox = (text: string): boolean => CHECKBOX.test(text.replace(BULLET, ""));

function firstLines(start: string): string[] {
  const lines: string[] = [];
  for (const [text] of start.matchAll(/\S[^\n]*/g))
    if (lines.push(text.trimEnd()) === SAMPLE_LINES) break;
  return lines;
}

/** What the start of a text shows it to be, where it has marks that only Markdown uses. */
export function markdownKind(start: string): "table" | "list" | undefined {
  const lines = firstLines(start);
  if (lines.some((text, at) => isTableRule(text) && lines[at - 1]?.includes("|"))) return "table";
  const isMarked = (text: string) => /^#{1,6} /.test(text) || hasCheckbox(text);
  return lines.some(isItem) && lines.some(isMarked) ? "list" : undefined;
}

/** A title on each line, perhaps after a bullet, a number or a checkbox, which fills `watched`. */
export function* listRows<Name extends string>(
  start: string,
  pieces: Pieces,
  columns: Columns<Name>,
): Generator<Row<Name>> {
  const sample = firstLines(start).filter((text) => !HEADING_OR_RULE.test(text));
  const hasProse = !!markdownKind(start) && sample.filter(isItem).length * 3 >= sample.length;
  const isChecklist = sample.some(hasCheckbox);
  const positions = locateColumns(columns, ["title", "watched"]);

  for (const { line, text, isIndented } of linesOf(pieces)) {
    if (HEADING_OR_RULE.test(text) || (hasProse && !isItem(text))) continue;
    const item = text.replace(BULLET, "");
    const [box = "", letter, sign] = CHECKBOX.exec(item) ?? [];
    // What is indented under a checklist's item is a remark on it.
    if (isChecklist && isIndented && !box) continue;
    const written = item.slice(box.length);
    const bare = plainText(written);
    const title = /^".*"$/.test(bare) ? bare.slice(1, -1).replaceAll('""', '"') : bare;
    const isTicked = /[xX☑☒✅]/.test(letter ?? sign ?? "") || /^~~[^~]+~~/.test(written);
    const values = [title, isTicked ? "yes" : box ? "no" : undefined];
    yield { line, cells: pickCells(positions, values) };
  }
}

const cellsOf = (text: string): string[] =>
  text
    .replace(/^\||(?<!\\)\|$/g, "")
    .split(/(?<!\\)\|/)
    .map((cell) => cell.trim());

const addressIn = (cell: string): string | undefined =>
  cell.length > LONGEST_LINE ? undefined : [...cell.matchAll(LINK)][0]?.[2];

/** The rows of every table that has a title column. */
export function* markdownTableRows<Name extends string>(
  pieces: Pieces,
  columns: Columns<Name>,
  layout: Layout,
): Generator<Row<Name>> {
  let positions: Map<Name | "title", number> | undefined;
  let seen: string[] = [];
  /** A line is known to be a row only once no rule follows it. */
  let held: { line: number; text: string } | undefined;

  function* release(): Generator<Row<Name>> {
    if (!held || !positions?.has("title")) return;
    const written = cellsOf(held.text);
    const cells: Row<Name>["cells"] = {};
    for (const [name, at] of positions) {
      const cell = written[at] ?? "";
      cells[name] = (/url$|^imdb_id$/.test(name) && addressIn(cell)) || plainText(cell);
    }
    if (written.some(Boolean)) yield { line: held.line, cells };
  }

  for (const { line, text } of linesOf(pieces)) {
    if (held && isTableRule(text) && (!positions || text.includes("--"))) {
      seen = cellsOf(held.text).map(plainText);
      positions = locateColumns(columns, seen);
      if (positions.has("title")) layout.note(seen, positions);
      held = undefined;
      continue;
    }
    yield* release();
    held = text.includes("|") && !isTableRule(text) ? { line, text } : undefined;
    if (!text.includes("|")) positions = undefined;
  }
  yield* release();
  if (layout.used.has("title")) return;
  layout.note(seen, new Map());
  throw noTitleColumn(seen);
}
