import type { Context, MiddlewareHandler } from "hono";
import { TooLargeError } from "../errors/errors.js";
import { LIMITS, megabytes } from "../limits/limits.js";
import { Body } from "./body.js";
import { disconnectSignal } from "./disconnect.js";
import { HttpError } from "./errors.js";
import { formJob, type ParsedForm } from "./form-job.js";
import { replayRepeatedForm } from "./repeated-forms.js";
import { admitUpload } from "./upload-queue.js";
import { withWorker } from "./worker.js";

declare module "hono" {
  interface ContextVariableMap {
    /** The uploaded file. Set by `formWithFile` if the user chose one. */
    file: { name: string; bytes: Buffer } | undefined;
  }
}

/** Enough for all of a form's text fields with their multipart headers. */
const TEXT_PARTS_BYTES = 4 * LIMITS.bodyBytes;

/**
 * Reads a form's body. Of a body that is too large, only the start and the end are kept. The cut
 * falls inside the file, so the text fields on both sides of it can still be parsed.
 */
async function readShortenedBody(c: Context, maxFileBytes: number): Promise<ArrayBuffer> {
  const [head, tail]: [Buffer<ArrayBuffer>[], Buffer<ArrayBuffer>[]] = [[], []];
  let [headBytes, tailBytes] = [0, 0];
  for await (const received of c.req.raw.body ?? []) {
    const chunk = Buffer.from(received);
    if (headBytes <= maxFileBytes + TEXT_PARTS_BYTES) {
      head.push(chunk);
      headBytes += chunk.length;
      continue;
    }
    tail.push(chunk);
    tailBytes += chunk.length;
    while (tailBytes - (tail[0]?.length ?? 0) >= TEXT_PARTS_BYTES)
      tailBytes -= tail.shift()?.length ?? 0;
  }
  return new Blob([...head, ...tail]).arrayBuffer();
}

/** Parses a form's body in a worker. Returns undefined if it is not a valid form. */
export function parseForm(c: Context, body: ArrayBuffer): Promise<ParsedForm | undefined> {
  const form = { body, type: c.req.header("Content-Type") ?? "" };
  return withWorker(disconnectSignal(c), (run) => run(formJob, form));
}

/**
 * Sets `c.var.body` and `c.var.file` from a page's form that has a file field. A file that is too
 * large is refused only after the body is set, so that the page can keep what was typed. That means
 * reading a body of any length, so use this for administrators only.
 */
export const formWithFile =
  (maxFileBytes: number): MiddlewareHandler =>
  (c, next) => {
    c.set("body", new Body());
    return admitUpload(c, async () => {
      const form = await parseForm(c, await readShortenedBody(c, maxFileBytes));
      if (!form) throw new HttpError(400, "The form can't be read.");
      c.set("body", new Body(form.texts));
      const size = form.file?.bytes.length ?? 0;
      if (size > maxFileBytes)
        throw new TooLargeError(`The file is over the limit of ${megabytes(maxFileBytes)}.`);
      if (size > 0) c.set("file", form.file);
      await replayRepeatedForm(c, next);
    });
  };
