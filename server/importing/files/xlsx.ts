import { zipSync } from "fflate";
import { FileError, TooLargeError } from "../../errors/errors.js";
import { LIMITS } from "../../limits/limits.js";
import { joinSheets } from "./sheets.js";
import { unzip } from "./zip.js";

/** The file that identifies a ZIP archive as an XLSX workbook. */
export const WORKBOOK = "xl/workbook.xml";

const columnNumber = (letters: string): number =>
  [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);

/**
 * Removes a sheet's empty cells, and counts the cells in the rectangle that remains. The XLSX
 * parser allocates the whole rectangle up to the last cell.
 */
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

/** A time without a date is stored as a time on the workbook's epoch day, which is one of these. */
const EPOCH_DAYS = ["1899-12-30", "1899-12-31", "1904-01-01"];

function toText(cell: unknown): string {
  if (!(cell instanceof Date)) return `${cell ?? ""}`;
  // Round to the nearest second: times are stored as fractions of a day, so 20:30 may come out
  // slightly early.
  const moment = new Date(cell.getTime() + 500).toJSON() ?? "";
  const [day, time] = [moment.slice(0, 10), moment.slice(11, 16)];
  if (time === "00:00") return day;
  return EPOCH_DAYS.includes(day) ? time : `${day} ${time}`.trim();
}

const attribute = (tag: string, name: string): string =>
  new RegExp(`[\\s:]${name}=["']([^"']*)`).exec(tag)?.[1] ?? "";

/**
 * Rewrites the workbook for the XLSX parser, which would read hidden sheets, fails on chart tabs,
 * and recognizes the date1904 flag only as "1".
 */
function keepVisibleSheets(files: Map<string, Buffer>): void {
  const relations = `${files.get("xl/_rels/workbook.xml.rels")}`;
  const paths = new Map(
    (relations.match(/<(\w{1,9}:)?Relationship\s[^<>]*>/g) ?? [])
      .filter((tag) => attribute(tag, "Type").endsWith("/worksheet"))
      .map((tag) => [attribute(tag, "Id"), attribute(tag, "Target").replace(/^(\/xl\/)?/, "xl/")]),
  );
  const workbook = `${files.get(WORKBOOK)}`
    .replace(/(\sdate1904=["'])true/, (_, start) => `${start}1`)
    // Match up to the next "<", because a sheet's name may contain ">".
    .replace(/<(?:\w{1,9}:)?sheet\s[^<]*/g, (tag) => {
      const path = paths.get(attribute(tag, "id"));
      if (path && !/hidden/i.test(attribute(tag, "state"))) return tag;
      if (path && files.has(path))
        files.set(path, Buffer.from("<worksheet><sheetData/></worksheet>"));
      // The parser skips a sheet that has no name.
      return tag.replace(/\sname=/, " skipped=");
    });
  files.set(WORKBOOK, Buffer.from(workbook));
}

/**
 * Converts a workbook to CSV. Uses every visible sheet that has a title column, or else the first
 * non-empty sheet and those with the same headers.
 */
export async function xlsxToCsv(archive: Buffer): Promise<string> {
  const { files } = unzip(archive, (name) => /\.(xml|rels)$/.test(name));
  keepVisibleSheets(files);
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
  return joinSheets(sheets.map(({ data }) => data.map((row) => row.map(toText))));
}
