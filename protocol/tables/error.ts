/** Why a file was rejected, as a code for callers that write their own message. */
export interface FileProblem {
  code:
    | "file_empty"
    | "no_title"
    | "too_many_rows"
    | "too_large"
    | "file_encoding"
    | "file_type"
    | "file_damaged";
  line?: number | undefined;
}

/**
 * Thrown if a file cannot be parsed as a table. The message is for the person who sent the file.
 */
export class TableError extends Error {
  constructor(
    message: string,
    readonly problem: FileProblem = { code: "file_damaged" },
  ) {
    super(message);
  }
}

export const damagedFileError = (line: number | undefined, message: string): TableError =>
  new TableError(message, { code: "file_damaged", line });

export const tooManyRows = (maxRows: number): TableError =>
  new TableError(`The file is over the limit of ${maxRows} rows.`, { code: "too_many_rows" });
