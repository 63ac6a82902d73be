import type { Context, Env, MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import type * as v from "valibot";
import { TooLargeError } from "../errors/errors.js";
import { validate } from "../errors/validation.js";
import { LIMITS, megabytes } from "../limits/limits.js";
import { Body } from "./body.js";
import { parseForm } from "./multipart.js";
import { incomingOf } from "./origin.js";
import { withSpec } from "./route-specs.js";
import { isRead } from "./router.js";
import { admitUpload } from "./upload-queue.js";

declare module "hono" {
  interface ContextVariableMap {
    body: Body;
  }
}

type ObjectSchema = v.GenericSchema<unknown, object>;
type Validated<Target extends string, Schema extends ObjectSchema> = {
  out: Record<Target, v.InferOutput<Schema>>;
};
type Validator<Target extends string, Schema extends ObjectSchema> = MiddlewareHandler<
  Env,
  string,
  Validated<Target, Schema>
>;

/** Context of a handler that runs after the `body(…, schema)` validator. */
export type WithBody<Schema extends ObjectSchema> = Context<Env, string, Validated<"json", Schema>>;

/** Context of a handler that runs after the `query(schema)` validator. */
export type WithQuery<Schema extends ObjectSchema> = Context<
  Env,
  string,
  Validated<"query", Schema>
>;

function limitBody(maxSize: number): MiddlewareHandler {
  const limit = bodyLimit({
    maxSize,
    onError() {
      throw new TooLargeError(`The request's body is over the limit of ${megabytes(maxSize)}.`);
    },
  });
  // Node enforces Content-Length, so skip Hono's check when that is within the limit. The check
  // opens the body as a stream, which accounts for a fifth of a small write's cost.
  return (c, next) =>
    incomingOf(c) && Number(c.req.header("Content-Length")) <= maxSize ? next() : limit(c, next);
}

const limitFields = limitBody(LIMITS.bodyBytes);

/** Reads the request body into `c.var.body`. Used for every route except uploads. */
export const readBody: MiddlewareHandler = async (c, next) => {
  c.set("body", new Body());
  if (isRead(c)) return next();
  await limitFields(c, async () => {
    c.set("body", new Body(await c.req.text(), c.req.header("Content-Type")));
  });
  await next();
};

/**
 * Validates a form or JSON body for `c.req.valid("json")`. The fields may be nested under the
 * resource's name.
 */
export const body = <Schema extends ObjectSchema>(
  resource: string,
  schema: Schema,
): Validator<"json", Schema> =>
  withSpec<MiddlewareHandler>({ body: { resource, schema } }, (c, next) => {
    c.req.addValidatedData("json", validate(schema, c.var.body.fields(resource)));
    return next();
  });

/** Validates the query string for `c.req.valid("query")`. */
export const query = <Schema extends ObjectSchema>(schema: Schema): Validator<"query", Schema> =>
  withSpec<MiddlewareHandler>({ query: schema }, (c, next) => {
    c.req.addValidatedData("query", validate(schema, c.req.query(), { abortEarly: true }));
    return next();
  });

/** Middleware for a route whose body is a file. The handler reads the file with `uploadedFile`. */
export function upload(maxBytes: number): MiddlewareHandler {
  const limit = limitBody(maxBytes);
  return withSpec<MiddlewareHandler>({ upload: { maxBytes } }, (c, next) =>
    admitUpload(c, () => limit(c, next)),
  );
}

/**
 * Returns the uploaded file: the file field of a multipart form, or otherwise the raw body,
 * regardless of its Content-Type.
 */
export async function uploadedFile(c: Context): Promise<Buffer> {
  const isForm = c.req.header("Content-Type")?.startsWith("multipart/form-data");
  const form = isForm ? await parseForm(c, await c.req.arrayBuffer()) : undefined;
  return form?.file?.bytes ?? Buffer.from(await c.req.arrayBuffer());
}
