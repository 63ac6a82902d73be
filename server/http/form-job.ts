import { TooLargeError } from "../errors/errors.js";
import { LIMITS, megabytes } from "../limits/limits.js";
import type { Job } from "./worker.js";

export interface ParsedForm {
  /** The form's text fields, URL-encoded. */
  texts: string;
  file: { name: string; bytes: Buffer } | undefined;
}

interface RawForm {
  body: ArrayBuffer;
  type: string;
}

const MAX_FILE_NAME_LENGTH = 255;

async function parseForm({ body, type }: RawForm): Promise<ParsedForm | undefined> {
  const response = new Response(body, { headers: { "Content-Type": type } });
  const form = await response.formData().catch(() => undefined);
  if (!form) return undefined;
  const fields = new URLSearchParams();
  let chosen: File | undefined;
  for (const [name, value] of form) {
    // Browsers submit line breaks as CRLF, which would make unchanged text look edited.
    if (typeof value === "string") fields.append(name, value.replaceAll("\r\n", "\n"));
    else if (!chosen?.size) chosen = value;
  }
  const texts = `${fields}`;
  if (texts.length > LIMITS.bodyBytes)
    throw new TooLargeError(`The form's text is over the limit of ${megabytes(LIMITS.bodyBytes)}.`);
  const file = chosen && {
    name: chosen.name.slice(0, MAX_FILE_NAME_LENGTH),
    bytes: Buffer.from(await chosen.arrayBuffer()),
  };
  return { texts, file };
}

/** Parses a form with a file in a worker. Returns undefined if the body is not a valid form. */
export const formJob: Job<RawForm, ParsedForm | undefined> = {
  name: "form",
  seconds: LIMITS.readerSeconds,
  heapBytes: LIMITS.readerHeapBytes,
  run: parseForm,
};
