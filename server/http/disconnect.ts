import type { ServerResponse } from "node:http";
import type { Context } from "hono";
import { HttpError } from "./errors.js";

/**
 * Returns a signal that aborts when the client disconnects. The request's own signal misses a
 * connection that closed before the signal was first accessed.
 */
export function disconnectSignal(c: Context): AbortSignal {
  const outgoing: ServerResponse | undefined = c.env?.outgoing;
  const controller = new AbortController();
  const abort = (): void => controller.abort(new HttpError(400, "The sender hung up."));
  if (outgoing?.destroyed) abort();
  else outgoing?.once("close", abort);
  return controller.signal;
}
