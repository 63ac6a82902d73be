import { TableError } from "./error.js";

const AS_TABLE = "Open it in a spreadsheet program, and save it as CSV or XLSX.";
const COPY_LIST = "Copy its list into a spreadsheet or a text file, and send that.";

/** Text formats that are not tables. Many sites serve an HTML page with the extension ".xls". */
const DOCUMENTS: [start: RegExp, message: string][] = [
  [/^%PDF/, `The file is a PDF. ${COPY_LIST}`],
  [/^\{\\rtf/, `The file is rich text (RTF). ${COPY_LIST}`],
  [
    /^(?=<|MIME-Version:).*<(!doctype html|html|head|body|table|meta|div)[\s>]/is,
    `The file is a web page. ${AS_TABLE}`,
  ],
  [/^<(\?xml|[a-z][\w:-]*[\s>].*<\/)/is, `The file is XML. ${AS_TABLE}`],
];

export function rejectDocuments(text: string): void {
  const start = text.trimStart().slice(0, 2000);
  const [, message] = DOCUMENTS.find(([pattern]) => pattern.test(start)) ?? [];
  if (message) throw new TableError(message, { code: "file_type" });
}
