/** Why a file was refused, for those who word it themselves. */
export interface FileFault {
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

/** A file that can't be read as a table. The message is meant for the person who sent it. */
export class TableError extends Error {
  constructor(
    message: string,
    readonly fault: FileFault = { code: "file_damaged" },
  ) {
    super(message);
  }
}

export const damagedFileError = (line: number | undefined, message: string): TableError =>
  new TableError(message, { code: "file_damaged", line });

export const tooManyRows = (maxRows: number): TableError =>
  new TableError(`The file is over the limit of ${maxRows} rows.`, { code: "too_many_rows" });
