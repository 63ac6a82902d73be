import { zipSync } from "fflate";
import { findHeader } from "../../../protocol/tables/find-header.js";
import { CATALOGUE_COLUMNS } from "../../../protocol/tables/headers.js";
import { FileError, TooLargeError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { csvLine } from "./csv-line.js";
import { unzip } from "./zip.js";

/** The file that makes an archive a spreadsheet. */
export const WORKBOOK = "xl/workbook.xml";

const columnNumber = (letters: string): number =>
  [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);

/** The reader fills the whole rectangle up to the last cell, so empty cells go and the rest is counted. */
function trimSheet(xml: string): { xml: string; cells: number } {
  const trimmed = xml
    .replace(/<(\w{1,9}:)?(dimension|c)( [^<>]*)?\/>/g, "")
    .replace(/<(\w{1,9}:)?row( [^<>]*)?(\/>|><\/(\w{1,9}:)?row>)/g, (row) =>
      row.includes(" r=") ? "" : row,
    );
  let [rows, columns] = [0, 1];
  for (const [, letters = "", digits] of trimmed.matchAll(/\sr\s*=\s*["']([A-Z]*)(\d+)/g)) {
    [rows, columns] = [Math.max(rows, Number(digits)), Math.max(columns, columnNumber(letters))];
  }
  return { xml: trimmed, cells: rows * columns };
}

const toText = (cell: unknown): string =>
  cell instanceof Date ? (cell.toJSON()?.slice(0, 10) ?? "") : `${cell ?? ""}`;

/** The first sheet that has a header with a title, or else the first that has anything. */
export async function xlsxToCsv(archive: Buffer): Promise<string> {
  const { files } = unzip(archive, (name) => /\.(xml|rels)$/.test(name));
  let cells = 0;
  for (const [name, bytes] of files) {
    if (!bytes.includes("sheetData")) continue;
    const sheet = trimSheet(bytes.toString());
    files.set(name, Buffer.from(sheet.xml));
    cells += sheet.cells;
  }
  if (cells > LIMITS.spreadsheetCells) {
    throw new TooLargeError(
      `The spreadsheet is over the limit of ${LIMITS.spreadsheetCells} cells. Save it as CSV.`,
    );
  }

  const { default: readXlsx } = await import("read-excel-file/universal");
  const checked = new Uint8Array(zipSync(Object.fromEntries(files), { level: 0 }));
  files.clear();
  const sheets = await readXlsx(checked.buffer).catch(() => {
    throw new FileError("The spreadsheet can't be read. Save it as CSV.");
  });
  const texts = sheets
    .map(({ data }) => data.map((row) => csvLine(row.map(toText))).join("\n"))
    .filter(Boolean);
  return texts.find((text) => "headers" in findHeader(text, CATALOGUE_COLUMNS)) ?? texts[0] ?? "";
}
