// Parses Markdown lists and tables line by line. A plain list of titles is handled as a list
// without markup.
import {
  type Columns,
  type Layout,
  locateColumns,
  locateInHeader,
  pickCells,
  type Row,
} from "./columns.js";
import { noTitleColumn } from "./find-header.js";
import { type Chunks, countLineEnds, wholeLines } from "./text.js";

/** Markup is not stripped from longer lines, which bounds the work of the regular expressions. */
const MAX_LINE_LENGTH = 2000;
const SAMPLE_LINES = 200;
const BULLET = /^([-*+•]|\d{1,5}[.)])\s+/;
const CHECKBOX = /^(?:\[([ xX]?)\]|([☐☑☒✅]))\s+/;
const HEADING_OR_RULE = /^(#{1,6}\s|[-*_=]{3,}$|```|<!--)/;
const LINK = /!?\[([^[\]]*)\]\((?=[^()\s]*[/#])((?:[^()\s]|\([^()\s]*\))*)(?: "[^"]*")?\)/g;

function* linesOf(chunks: Chunks): Generator<{ line: number; text: string; isIndented: boolean }> {
  let line = 1;
  for (const chunk of wholeLines(chunks)) {
    let counted = 0;
    for (const { 0: text, index } of chunk.matchAll(/\S[^\n]*/g)) {
      line += countLineEnds(chunk, counted, index);
      counted = index;
      yield { line, text: text.trimEnd(), isIndented: /[ \t]/.test(chunk[index - 1] ?? "") };
    }
    line += countLineEnds(chunk, counted);
  }
}

/**
 * Strips Markdown markup. Emphasis is removed only if it is paired and starts the text, so that
 * "M*A*S*H" and "*batteries not included" are preserved.
 */
function plainText(text: string): string {
  if (text.length > MAX_LINE_LENGTH || !/[[*_~`\\]/.test(text)) return text;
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

/** Detects a Markdown table or list from the start of a text, by syntax that only Markdown uses. */
export function markdownKind(start: string): "table" | "list" | undefined {
  const lines = firstLines(start);
  if (lines.some((text, at) => isTableRule(text) && lines[at - 1]?.includes("|"))) return "table";
  const isMarked = (text: string) => /^#{1,6} /.test(text) || hasCheckbox(text);
  return lines.some(isItem) && lines.some(isMarked) ? "list" : undefined;
}

/**
 * Parses one title per line, optionally after a bullet, a number or a checkbox. A checkbox sets the
 * `watched` cell.
 */
export function* listRows<Name extends string>(
  start: string,
  chunks: Chunks,
  columns: Columns<Name>,
): Generator<Row<Name>> {
  const sample = firstLines(start).filter((text) => !HEADING_OR_RULE.test(text));
  const hasProse = !!markdownKind(start) && sample.filter(isItem).length * 3 >= sample.length;
  const isChecklist = sample.some(hasCheckbox);
  const positions = locateColumns(columns, ["title", "watched", "year"]);

  for (const { line, text, isIndented } of linesOf(chunks)) {
    if (HEADING_OR_RULE.test(text)) continue;
    const item = text.replace(BULLET, "");
    const [box = "", letter, sign] = CHECKBOX.exec(item) ?? [];
    const isRemark = (hasProse && !isItem(text)) || (isChecklist && isIndented && !box);
    const written = item.slice(box.length);
    const bare = plainText(written);
    const title = /^".*"$/.test(bare) ? bare.slice(1, -1).replaceAll('""', '"') : bare;
    const isTicked = /[xX☑☒✅]/.test(letter ?? sign ?? "") || /^~~[^~]+~~/.test(written);
    const values = [title, isTicked ? "yes" : box ? "no" : undefined, yearInLink(written)];
    yield { line, cells: pickCells(positions, values), ...(isRemark && { isRemark }) };
  }
}

const cellsOf = (text: string): string[] =>
  text
    .replace(/^\||(?<!\\)\|$/g, "")
    .split(/(?<!\\)\|/)
    .map((cell) => cell.trim());

const linkUrlIn = (cell: string): string | undefined =>
  cell.length > MAX_LINE_LENGTH ? undefined : [...cell.matchAll(LINK)][0]?.[2];

/**
 * Returns the year by which Wikipedia or Letterboxd tells namesakes apart, as in "Dune_(2021_film)".
 * A number that is part of the title, as in "blade-runner-2049", is no such year.
 */
function yearInLink(written: string): string | undefined {
  const url = (written.includes("](") && linkUrlIn(written)) || "";
  const [, wiki, slug] =
    /_(?:\(|%28)(\d{4})_|letterboxd\.com\/.*film\/.*-(\d{4})\/?$/.exec(url) ?? [];
  const year = wiki ?? slug;
  return year && !plainText(written).includes(year) ? year : undefined;
}

/** Yields the rows of every table that has a title column. */
export function* markdownTableRows<Name extends string>(
  chunks: Chunks,
  columns: Columns<Name>,
  layout: Layout,
): Generator<Row<Name>> {
  let positions: Map<Name | "title", number> | undefined;
  let seen: string[] = [];
  /** The previous line, which is a header if a separator line follows it, and otherwise a row. */
  let pending: { line: number; text: string } | undefined;

  function* flushPending(): Generator<Row<Name>> {
    if (!pending || !positions?.has("title")) return;
    const written = cellsOf(pending.text);
    const cells: Row<Name>["cells"] = {};
    for (const [name, at] of positions) {
      const cell = written[at] ?? "";
      cells[name] = (/url$|^imdb_id$/.test(name) && linkUrlIn(cell)) || plainText(cell);
    }
    const year = yearInLink(written[positions.get("title") ?? 0] ?? "");
    if (written.some(Boolean))
      yield { line: pending.line, cells: { ...(year && { year }), ...cells } };
  }

  for (const { line, text } of linesOf(chunks)) {
    if (pending && isTableRule(text) && (!positions || text.includes("--"))) {
      seen = cellsOf(pending.text).map(plainText);
      positions = locateInHeader(columns, seen);
      if (positions.has("title")) layout.addHeaders(seen, positions);
      pending = undefined;
      continue;
    }
    yield* flushPending();
    pending = text.includes("|") && !isTableRule(text) ? { line, text } : undefined;
    if (!text.includes("|")) positions = undefined;
  }
  yield* flushPending();
  if (layout.used.has("title")) return;
  layout.addHeaders(seen, new Map());
  throw noTitleColumn(seen);
}
