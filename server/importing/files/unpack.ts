import { listHeaders } from "../../../protocol/tables/columns.js";
import { parseJson } from "../../../protocol/util/json.js";
import { FileError, TooLargeError } from "../../errors/errors.js";
import { LIMITS, megabytes } from "../../limits/limits.js";
import { type Bytes, decode, encodingOf } from "./decode.js";
import { calendarToJson } from "./icalendar.js";
import { WORKBOOK, xlsxToCsv } from "./xlsx.js";
import { unzip } from "./zip.js";

/**
 * Matches the watchlist file in a Letterboxd or Trakt export. Trakt's may be split into numbered
 * parts.
 */
const WATCHLIST = /(?:^|\/)(?:lists-)?watchlist(?:-movies)?(?:-(\d+))?\.(?:csv|json)$/i;
const WATCHED = /(^|\/)(watched|diary|ratings|history)/i;

/**
 * Unsupported document formats that are also ZIP archives, each identified by a file that only it
 * contains.
 */
const DOCUMENTS: [name: RegExp, message: string][] = [
  [/^META-INF\/manifest\.xml$/, "is an OpenDocument file, such as ODS. Save it as CSV or XLSX"],
  [/^Index\/Document\.iwa$/, "is from Numbers or Pages. Export it as CSV or XLSX"],
  [/^xl\/workbook\.bin$/, "is a binary Excel workbook (XLSB). Save it as CSV or XLSX"],
  [/^word\/document\.xml$/, "is a Word document. Copy its list into a spreadsheet or a text file"],
];

const isOfInterest = (name: string): boolean =>
  !/(^|\/)(__MACOSX\/|\.|(readme|licen[cs]e)(\.\w+)?$|thumbs\.db$|desktop\.ini$)|\/$/i.test(name);
const depthOf = (name: string): number => name.split("/").length;
const partOf = (name: string): number => Number(WATCHLIST.exec(name)?.[1] ?? 0);

/**
 * Chooses the files to read from an archive: an export's watchlist, or else the archive's only
 * file.
 */
function chooseFiles(all: string[]): string[] {
  const [, cause] = DOCUMENTS.find(([pattern]) => all.some((name) => pattern.test(name))) ?? [];
  if (cause) throw new FileError(`The file ${cause}.`, { code: "file_type" });
  const names = all.filter(isOfInterest);
  const watchlists = names.filter((name) => WATCHLIST.test(name));
  // Use only the shallowest matches, because a user's custom list in a subfolder may also be named
  // "watchlist".
  const top = Math.min(...watchlists.slice(0, 1000).map(depthOf));
  if (watchlists.length > 0)
    return watchlists.filter((name) => depthOf(name) === top).sort((a, b) => partOf(a) - partOf(b));
  if (names.length === 1 && !WATCHED.test(`${names}`)) return names;
  throw new FileError(
    `The ZIP archive holds no watchlist. Unpack it, and send one of its files: ${listHeaders(names)}.`,
    { code: "file_type" },
  );
}

function fromArchive(archive: Buffer, names: string[]): Buffer {
  const chosen = new Set(chooseFiles(names));
  const { files } = unzip(archive, (name) => chosen.has(name));
  const parts = [...chosen].map((name) => [name, files.get(name) ?? Buffer.alloc(0)] as const);
  if (parts[0] && parts.length === 1) return parts[0][1];
  const records = parts.flatMap(([name, bytes]) => {
    const list = parseJson(bytes.toString().replace(/^\ufeff/, ""));
    if (Array.isArray(list)) return list.map((record) => JSON.stringify(record));
    throw new FileError(`${name} in the ZIP archive is not a JSON list.`);
  });
  return Buffer.from(`[${records.join(",\n")}]`);
}

function readAll(bytes: Bytes): Buffer {
  const chunks: Buffer[] = [];
  let size = 0;
  for (const chunk of bytes()) {
    size += chunk.length;
    if (size > LIMITS.unpackedBytes) {
      throw new TooLargeError(
        `An archive, a spreadsheet or a calendar is limited to ${megabytes(LIMITS.unpackedBytes)}. Send it as CSV.`,
      );
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

const CHUNK_BYTES = 262_144;

export const inChunks = (buffer: Buffer): Bytes =>
  function* () {
    for (let at = 0; at < buffer.length; at += CHUNK_BYTES)
      yield buffer.subarray(at, at + CHUNK_BYTES);
  };

/** Archives are opened only one level inside another, because an archive can contain itself. */
const MAX_ARCHIVE_DEPTH = 2;

const isArchive = (start: Buffer): boolean => start.toString("latin1", 0, 4) === "PK\x03\x04";
const isCalendar = (start: Buffer): boolean =>
  /^\W*BEGIN:VCALENDAR/i.test(start.toString("latin1", 0, 200).replaceAll("\0", ""));

/**
 * Converts an archive, a spreadsheet or a calendar to text. Any other file is returned unchanged.
 */
export async function unpack(bytes: Bytes, depth = 0): Promise<Bytes> {
  const [first = Buffer.alloc(0)] = bytes();
  if (isArchive(first) && depth < MAX_ARCHIVE_DEPTH) {
    const archive = readAll(bytes);
    const { names } = unzip(archive, () => false);
    if (names.includes(WORKBOOK)) return inChunks(Buffer.from(await xlsxToCsv(archive)));
    return unpack(inChunks(fromArchive(archive, names)), depth + 1);
  }
  if (!isCalendar(first)) return bytes;
  // A line may be folded in the middle of a multi-byte character, so unfold those lines before
  // detecting the encoding.
  const calendar = readAll(bytes)
    .toString("latin1")
    .replace(/(?<=[\x80-\xff])\r?\n[ \t](?=[\x80-\xbf])/g, "");
  const unfolded = inChunks(Buffer.from(calendar, "latin1"));
  return inChunks(
    Buffer.from(await calendarToJson([...decode(unfolded, encodingOf(unfolded))].join(""))),
  );
}
