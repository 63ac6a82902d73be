import type { ServerResponse } from "node:http";
import type { Context } from "hono";
import { RateLimitError } from "../errors/errors.js";
import { LIMITS } from "../limits/limits.js";
import { Semaphore } from "../util/background.js";
import { HttpError } from "./errors.js";

const queuesByUser = new Map<number, Semaphore>();
const largeBodies = new Semaphore(LIMITS.largeUploadsAtOnce);

/** The request's own signal misses a connection that closed before it was first asked for. */
export function hangUpSignal(c: Context): AbortSignal {
  const outgoing: ServerResponse | undefined = c.env?.outgoing;
  const controller = new AbortController();
  const abort = (): void => controller.abort(new HttpError(400, "The sender hung up."));
  if (outgoing?.destroyed) abort();
  else outgoing?.once("close", abort);
  return controller.signal;
}

function refuse(cause: string): never {
  throw new RateLimitError(`${cause} Try again in a moment.`, LIMITS.readerSeconds);
}

/** Does the work when the caller's earlier uploads are done, or refuses if too many wait. */
export async function inUsersTurn<T>(c: Context, work: () => Promise<T>): Promise<T> {
  const { id, admin } = c.var.caller.user;
  const queue = queuesByUser.get(id) ?? new Semaphore(1);
  // An administrator's script may send a whole folder of posters at once.
  if (queue.size >= LIMITS.uploadsPerUser && !admin)
    refuse(`Your uploads are at the limit of ${LIMITS.uploadsPerUser} at once.`);
  if (queue.size === 0 && queuesByUser.size >= LIMITS.usersUploading)
    refuse(`The server is at its limit of ${LIMITS.usersUploading} users who upload at once.`);
  queuesByUser.set(id, queue);
  try {
    return await queue.run(work, hangUpSignal(c));
  } finally {
    if (queue.size === 0 && queuesByUser.get(id) === queue) queuesByUser.delete(id);
  }
}

/**
 * For work that receives the body, which until then stays with its sender. A small one needs no
 * place among the large, so senders who stall can't keep an ordinary watchlist out.
 */
export function admitUpload<T>(c: Context, receive: () => Promise<T>): Promise<T> {
  const isSmall = Number(c.req.header("Content-Length")) <= LIMITS.bodyBytes;
  return inUsersTurn(c, isSmall ? receive : () => largeBodies.run(receive, hangUpSignal(c)));
}
