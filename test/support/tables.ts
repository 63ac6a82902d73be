import { readRows } from "../../server/importing/files/table.js";
import { CatalogueFile } from "../../server/importing/rows/catalogue-file.js";

/** A whole catalogue file's rows and remarks. */
export function readCatalogueFile(bytes, dateOrder) {
  const items = [...new CatalogueFile(() => [bytes], { dateOrder }).read()];
  const rows = items.filter((item) => item.movie).map((row) => ({ ...row, release: row.dates[0] }));
  return {
    rows,
    problems: items
      .filter(({ kind }) => kind === "problem")
      .map(({ line, text }) => ({ line, text })),
    notices: rows.flatMap(({ line, notices }) => notices.map(({ text }) => ({ line, text }))),
  };
}

export const readTable = (bytes, columns, mostRows) => ({
  rows: [...readRows(() => [bytes], columns, mostRows)],
});
