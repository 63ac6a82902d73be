import { cellText } from "../../../protocol/tables/cells.js";
import { type Columns, exactHeader } from "../../../protocol/tables/columns.js";
import { headerKey } from "../../../protocol/tables/header-key.js";
import { FileError } from "../../errors/errors.js";
import { LIMITS } from "../../limits/limits.js";
import type { Bytes } from "../files/decode.js";
import { readRows } from "../files/table.js";
import { dateIn } from "./date-cells.js";

/**
 * Headers of dates that are not release dates, such as when a record was edited or when a run ends.
 */
const OTHER_DATES =
  /add|creat|modif|updat|chang|edit|watch|seen|view(?<!preview)|rated|listed|logged|collected|bought|purchas|acquired|scrap|stamp|birth|born|death|^end|end(date)?$|until|expir|gesehen|hinzugef|erstellt|geandert|ajout|anadid|vist[oa]|aggiunt|adicionad|toegevoegd|dodan/;
const SAMPLE_ROWS = 200;
const MIN_DATE_SHARE = 0.6;

/**
 * Whether the text looks like a release day. Excludes a bare number, which may be an id, and a time
 * with seconds, which is a machine timestamp.
 */
function isWrittenDay(text: string): boolean {
  if (/^\d+$|:\d\d:(?!00)\d\d/.test(text)) return false;
  const kind = dateIn(text)?.date.kind;
  return kind === "day" || kind === "numeric";
}

/** Returns the unrecognized headers whose columns contain mostly dates. */
export function headersOfDates(bytes: Bytes, known: Columns<string>, unknown: string[]): string[] {
  const tallies = unknown
    .filter((header) => !OTHER_DATES.test(headerKey(header)))
    .map((header) => ({ header, name: exactHeader(header), filled: 0, days: 0 }));
  if (tallies.length === 0) return [];
  const columns = { ...known, ...Object.fromEntries(tallies.map(({ name }) => [name, [name]])) };
  let rowCount = 0;
  try {
    for (const { cells } of readRows(bytes, columns, LIMITS.importRows)) {
      for (const tally of tallies) {
        const text = cellText(cells[tally.name]);
        if (text) tally.filled++;
        if (text && isWrittenDay(text)) tally.days++;
      }
      if (++rowCount === SAMPLE_ROWS) break;
    }
  } catch (error) {
    // Ignore file errors: a column in another encoding is harmless as long as it is not used.
    if (!(error instanceof FileError)) throw error;
  }
  return tallies
    .filter(({ filled, days }) => days > filled * MIN_DATE_SHARE)
    .map(({ header }) => header);
}
