/**
 * Replaces each run of whitespace that contains a line break with "; ". Whole runs are matched
 * because a pattern that searched for the break would backtrack from every space.
 */
export const onOneLine = (cell: string): string =>
  cell.replace(/[\s\0]+/g, (run) => (/[\r\n\0]/.test(run) ? "; " : run));

/**
 * Formats cells as a single CSV line, even if they contain line breaks, so that line numbers in the
 * report equal the sheet's row numbers.
 */
export const csvLine = (cells: string[]): string =>
  cells.map((cell) => `"${onOneLine(cell).replaceAll('"', '""')}"`).join(",");
