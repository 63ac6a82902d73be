import type { Context, Env, MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import type * as v from "valibot";
import { TooLargeError } from "../errors/errors.js";
import { validate } from "../errors/validation.js";
import { LIMITS, megabytes } from "../limits/limits.js";
import { Body } from "./body.js";
import { readForm } from "./multipart.js";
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

/** The context of a handler that stands behind `body(…, schema)`. */
export type WithBody<Schema extends ObjectSchema> = Context<Env, string, Validated<"json", Schema>>;

/** The context of a handler that stands behind `query(schema)`. */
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
  // Node holds a body to its stated length. Hono's check opens it as a stream, which is a fifth of a small write's cost.
  return (c, next) =>
    incomingOf(c) && Number(c.req.header("Content-Length")) <= maxSize ? next() : limit(c, next);
}

const limitFields = limitBody(LIMITS.bodyBytes);

/** Sets `c.var.body`, for all routes but the uploads. */
export const readBody: MiddlewareHandler = async (c, next) => {
  c.set("body", new Body());
  if (isRead(c)) return next();
  await limitFields(c, async () => {
    c.set("body", new Body(await c.req.text(), c.req.header("Content-Type")));
  });
  await next();
};

/** Validates a form or JSON, wrapped in the resource's name or bare, for `c.req.valid("json")`. */
export const body = <Schema extends ObjectSchema>(
  resource: string,
  schema: Schema,
): Validator<"json", Schema> =>
  withSpec<MiddlewareHandler>({ body: { resource, schema } }, (c, next) => {
    c.req.addValidatedData("json", validate(schema, c.var.body.fields(resource)));
    return next();
  });

/** Validates the query, for `c.req.valid("query")`. */
export const query = <Schema extends ObjectSchema>(schema: Schema): Validator<"query", Schema> =>
  withSpec<MiddlewareHandler>({ query: schema }, (c, next) => {
    c.req.addValidatedData("query", validate(schema, c.req.query(), { abortEarly: true }));
    return next();
  });

/** For a route whose body is a file, which `uploadedFile` then gives. */
export function upload(maxBytes: number): MiddlewareHandler {
  const limit = limitBody(maxBytes);
  return withSpec<MiddlewareHandler>({ upload: { maxBytes } }, (c, next) =>
    admitUpload(c, () => limit(c, next)),
  );
}

/** The body, whatever type it claims. A browser's file form wraps it, and is unwrapped. */
export async function uploadedFile(c: Context): Promise<Buffer> {
  const isForm = c.req.header("Content-Type")?.startsWith("multipart/form-data");
  const form = isForm ? await readForm(c) : undefined;
  return form?.file?.bytes ?? Buffer.from(await c.req.arrayBuffer());
}
