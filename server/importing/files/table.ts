import { type Columns, Layout, type Row } from "../../../protocol/tables/columns.js";
import { TableError } from "../../../protocol/tables/error.js";
import { tableRows } from "../../../protocol/tables/table.js";
import { FileError, TooLargeError } from "../../errors/errors.js";
import { type Bytes, codePageOf, decode, encodingOf, looksGarbled } from "./decode.js";

export class NoTitleError extends FileError {}

function toServerError({ message, problem }: TableError): Error {
  if (problem.code === "too_many_rows") return new TooLargeError(message, problem);
  return new (problem.code === "no_title" ? NoTitleError : FileError)(message, problem);
}

/**
 * Decodes a file and yields its rows lazily. A `TableError` is converted to one of the server's
 * error classes.
 */
export function* readRows<Name extends string>(
  bytes: Bytes,
  columns: Columns<Name>,
  maxRows: number,
  layout = new Layout(),
): Generator<Row<Name>> {
  try {
    const detected = encodingOf(bytes);
    const encoding = detected === "windows-1252" ? codePageOf(bytes, columns) : detected;
    for (const row of tableRows(decode(bytes, encoding), columns, maxRows, layout)) {
      // Check only the cells that are used, because text in another script is harmless elsewhere.
      if (encoding === "windows-1252" && looksGarbled(JSON.stringify(row.cells))) {
        throw new FileError(
          `Line ${row.line} is neither UTF-8 nor Windows-1252. Save the file as UTF-8.`,
          { code: "file_encoding", line: row.line },
        );
      }
      yield row;
    }
  } catch (error) {
    throw error instanceof TableError ? toServerError(error) : error;
  }
}
