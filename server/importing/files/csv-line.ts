/** Each run of spaces is matched once. A pattern that looks for the break would try from each space. */
export const onOneLine = (cell: string): string =>
  cell.replace(/[\s\0]+/g, (run) => (/[\r\n\0]/.test(run) ? "; " : run));

/** One line whatever the cells hold, so that a report's line is the sheet's row. */
export const csvLine = (cells: string[]): string =>
  cells.map((cell) => `"${onOneLine(cell).replaceAll('"', '""')}"`).join(",");
