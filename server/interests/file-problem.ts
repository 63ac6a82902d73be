import type { MiddlewareHandler } from "hono";
import { FileError, TooLargeError } from "../errors/errors.js";
import { toHttpError } from "../http/errors.js";

/**
 * Adds a rejected file's `code` and `line` to the error response, so that a widget can show a
 * translated message.
 */
export const withFileProblem: MiddlewareHandler = async (c, next) => {
  await next();
  const { error } = c;
  if (!(error instanceof FileError || error instanceof TooLargeError)) return;
  const body: unknown = await c.res.clone().json();
  c.res = c.json(Object.assign({}, body, error.problem), toHttpError(error).status);
};
