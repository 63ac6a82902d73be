import type { Context, MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import { TooLargeError } from "../errors/errors.js";
import { LIMITS, megabytes } from "../limits/limits.js";
import { Body } from "./body.js";
import { HttpError } from "./errors.js";
import { formJob, type ParsedForm } from "./form-job.js";
import { replayRepeatedForm } from "./repeated-forms.js";
import { admitUpload, disconnectSignal } from "./upload-queue.js";
import { withWorker } from "./worker.js";

declare module "hono" {
  interface ContextVariableMap {
    /** The uploaded file. Set by `formWithFile` if the user chose one. */
    file: { name: string; bytes: Buffer } | undefined;
  }
}

const limitForm = bodyLimit({
  maxSize: LIMITS.uploadBytes + LIMITS.bodyBytes,
  onError() {
    throw new TooLargeError(`The file is over the limit of ${megabytes(LIMITS.uploadBytes)}.`);
  },
});

/** Parses the request's form in a worker. Returns undefined if the body is not a valid form. */
export async function readForm(c: Context): Promise<ParsedForm | undefined> {
  const form = { body: await c.req.arrayBuffer(), type: c.req.header("Content-Type") ?? "" };
  return withWorker(disconnectSignal(c), (run) => run(formJob, form));
}

/** Sets `c.var.body` and `c.var.file` from a page's form that has a file field. */
export const formWithFile: MiddlewareHandler = (c, next) =>
  admitUpload(c, () =>
    limitForm(c, async () => {
      const form = await readForm(c);
      if (!form) throw new HttpError(400, "The form can't be read.");
      if (form.file?.bytes.length) c.set("file", form.file);
      c.set("body", new Body(form.texts));
      await replayRepeatedForm(c, next);
    }),
  );
