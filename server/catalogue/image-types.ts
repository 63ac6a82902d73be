import { FileError } from "../errors/errors.js";

// Strips metadata from uploaded images by copying only the parts needed to display them. A GPS
// location can be stored in Exif, XMP, a comment, a text chunk, or a second image appended to the
// first.

export interface Image {
  extension: "jpg" | "png" | "webp";
  bytes: Buffer;
}

const PNG_CHUNKS = new Set(
  "IHDR PLTE IDAT IEND tRNS gAMA cHRM sRGB iCCP sBIT acTL fcTL fdAT".split(" "),
);
const WEBP_CHUNKS = new Set(["VP8 ", "VP8L", "VP8X", "ALPH", "ANIM", "ANMF", "ICCP"]);
const WEBP_METADATA_FLAGS = 0b1100;
const JPEG = { scan: 0xda, end: 0xd9, exif: 0xe1, comment: 0xfe };
const ORIENTATION_TAG = 0x112;

/** Like `subarray`, but throws a RangeError when out of bounds, as Buffer's read methods do. */
function sliceOrThrow(bytes: Buffer, start: number, length: number): Buffer {
  if (start + length > bytes.length) throw new RangeError();
  return bytes.subarray(start, start + length);
}

function cleanPng(bytes: Buffer): Buffer {
  const kept = [sliceOrThrow(bytes, 0, 8)];
  for (let [at, type] = [8, ""]; type !== "IEND"; ) {
    const chunk = sliceOrThrow(bytes, at, bytes.readUInt32BE(at) + 12);
    type = chunk.toString("latin1", 4, 8);
    if (PNG_CHUNKS.has(type)) kept.push(chunk);
    at += chunk.length;
  }
  return Buffer.concat(kept);
}

function cleanWebp(bytes: Buffer): Buffer {
  const whole = sliceOrThrow(bytes, 0, bytes.readUInt32LE(4) + 8);
  const kept = [sliceOrThrow(whole, 0, 12)];
  for (let at = 12; at < whole.length; ) {
    const length = whole.readUInt32LE(at + 4);
    const chunk = sliceOrThrow(whole, at, 8 + length + (length % 2));
    if (WEBP_CHUNKS.has(chunk.toString("latin1", 0, 4))) kept.push(chunk);
    at += chunk.length;
  }
  const clean = Buffer.concat(kept);
  clean.writeUInt32LE(clean.length - 8, 4);
  const flags = clean.readUInt8(20);
  if (clean.toString("latin1", 12, 16) === "VP8X")
    clean.writeUInt8(flags & ~WEBP_METADATA_FLAGS, 20);
  return clean;
}

/**
 * Builds an Exif segment that has only the orientation from `segment`, without which a photo would
 * be displayed sideways. Returns an empty list if the photo needs no orientation.
 */
function orientationOf(segment: Buffer): Buffer[] {
  const tiff = segment.subarray(10);
  const isLittleEndian = tiff.toString("latin1", 0, 2) === "II";
  const read = (at: number, size: number) =>
    at + size > tiff.length
      ? 0
      : isLittleEndian
        ? tiff.readUIntLE(at, size)
        : tiff.readUIntBE(at, size);
  const directory = read(4, 4);
  const entries = Math.min(read(directory, 2), tiff.length / 12);
  for (let entry = 0; entry < entries; entry++) {
    const at = directory + 2 + entry * 12;
    if (read(at, 2) !== ORIENTATION_TAG || read(at + 8, 2) < 2) continue;
    const exif = Buffer.from(
      "ffe100224578696600004d4d002a00000008000101120003000000010000000000000000",
      "hex",
    );
    exif.writeUInt16BE(read(at + 8, 2), 28);
    return [exif];
  }
  return [];
}

/**
 * Returns the offset of the marker that ends a JPEG scan. Inside a scan, 0xFF is followed by a zero
 * or a restart marker, so any other byte starts the next segment.
 */
function endOfScan(bytes: Buffer, from: number): number {
  for (let at = bytes.indexOf(0xff, from); ; at = bytes.indexOf(0xff, at + 2)) {
    const next = bytes.readUInt8(at < 0 ? bytes.length : at + 1);
    if (next !== 0 && (next < 0xd0 || next > 0xd7)) return at;
  }
}

function cleanJpeg(bytes: Buffer): Buffer {
  const kept = [sliceOrThrow(bytes, 0, 2)];
  for (let at = 2; ; ) {
    if (bytes.readUInt8(at) !== 0xff) throw new RangeError();
    while (bytes.readUInt8(at + 1) === 0xff) at++;
    const marker = bytes.readUInt8(at + 1);
    if (marker === JPEG.end) return Buffer.concat([...kept, sliceOrThrow(bytes, at, 2)]);
    const end = at + 2 + bytes.readUInt16BE(at + 2);
    const segment = sliceOrThrow(
      bytes,
      at,
      (marker === JPEG.scan ? endOfScan(bytes, end) : end) - at,
    );
    const name = segment.toString("latin1", 4, 15);
    const isMetadata = (marker >= 0xe0 && marker <= 0xef) || marker === JPEG.comment;
    if (marker === JPEG.exif && name.startsWith("Exif")) kept.push(...orientationOf(segment));
    else if (!isMetadata || /^(JFIF|ICC_PROFILE|Adobe)/.test(name)) kept.push(segment);
    at += segment.length;
  }
}

/**
 * Returns the image without its metadata. The format is detected from the content, not from the
 * file name.
 */
export function cleanImage(bytes: Buffer): Image {
  const start = bytes.toString("latin1", 0, 12);
  try {
    if (start.startsWith("\xff\xd8\xff")) return { extension: "jpg", bytes: cleanJpeg(bytes) };
    if (start.startsWith("\x89PNG\r\n\x1a\n")) return { extension: "png", bytes: cleanPng(bytes) };
    if (/^RIFF....WEBP/s.test(start)) return { extension: "webp", bytes: cleanWebp(bytes) };
  } catch (error) {
    throw error instanceof RangeError ? new FileError("The image is damaged or cut off.") : error;
  }
  throw new FileError("The image must be a JPEG, PNG or WebP file.");
}
