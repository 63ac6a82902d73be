import { zipSync } from "fflate";
import { FileError, TooLargeError } from "../../errors/errors.js";
import { LIMITS } from "../../limits/limits.js";
import { joinSheets } from "./sheets.js";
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

/** A time of day alone is stored as one on the first day of the workbook's calendar. */
const EPOCH_DAYS = ["1899-12-30", "1899-12-31", "1904-01-01"];

function toText(cell: unknown): string {
  if (!(cell instanceof Date)) return `${cell ?? ""}`;
  // Days are fractions, so 20:30 may come out a moment short.
  const moment = new Date(cell.getTime() + 500).toJSON() ?? "";
  const [day, time] = [moment.slice(0, 10), moment.slice(11, 16)];
  if (time === "00:00") return day;
  return EPOCH_DAYS.includes(day) ? time : `${day} ${time}`.trim();
}

const attribute = (tag: string, name: string): string =>
  new RegExp(`[\\s:]${name}=["']([^"']*)`).exec(tag)?.[1] ?? "";

/** The reader takes hidden sheets, fails on a chart's tab, and knows the 1904 flag only as "1". */
function keepVisibleSheets(files: Map<string, Buffer>): void {
  const relations = `${files.get("xl/_rels/workbook.xml.rels")}`;
  const paths = new Map(
    (relations.match(/<(\w{1,9}:)?Relationship\s[^<>]*>/g) ?? [])
      .filter((tag) => attribute(tag, "Type").endsWith("/worksheet"))
      .map((tag) => [attribute(tag, "Id"), attribute(tag, "Target").replace(/^(\/xl\/)?/, "xl/")]),
  );
  const workbook = `${files.get(WORKBOOK)}`
    .replace(/(\sdate1904=["'])true/, (_, start) => `${start}1`)
    // A sheet's name may hold a ">".
    .replace(/<(?:\w{1,9}:)?sheet\s[^<]*/g, (tag) => {
      const path = paths.get(attribute(tag, "id"));
      if (path && !/hidden/i.test(attribute(tag, "state"))) return tag;
      if (path && files.has(path))
        files.set(path, Buffer.from("<worksheet><sheetData/></worksheet>"));
      // The reader passes over a sheet that has no name.
      return tag.replace(/\sname=/, " skipped=");
    });
  files.set(WORKBOOK, Buffer.from(workbook));
}

/** Every visible sheet that has a header with a title, or else the first that has anything. */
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
