import type { Context } from "hono";
import { Semaphore } from "../background/tasks.js";
import { RateLimitError } from "../errors/errors.js";
import { LIMITS } from "../limits/limits.js";
import { disconnectSignal } from "./disconnect.js";

const queuesByUser = new Map<number, Semaphore>();
const largeBodies = new Semaphore(LIMITS.largeUploadsAtOnce);

function refuse(cause: string): never {
  throw new RateLimitError(`${cause} Try again in a moment.`, LIMITS.readerSeconds);
}

/**
 * Runs `work` after the caller's earlier uploads have finished. Throws a rate limit error if too
 * many are queued.
 */
export async function inUserQueue<T>(c: Context, work: () => Promise<T>): Promise<T> {
  const { id, admin } = c.var.caller.user;
  const queue = queuesByUser.get(id) ?? new Semaphore(1);
  // Administrators are exempt, because their scripts may upload a whole folder of posters
  // concurrently.
  if (queue.size >= LIMITS.uploadsPerUser && !admin)
    refuse(`Your uploads are at the limit of ${LIMITS.uploadsPerUser} at once.`);
  if (queue.size === 0 && queuesByUser.size >= LIMITS.usersUploading)
    refuse(`The server is at its limit of ${LIMITS.usersUploading} users who upload at once.`);
  queuesByUser.set(id, queue);
  try {
    return await queue.run(work, disconnectSignal(c));
  } finally {
    if (queue.size === 0 && queuesByUser.get(id) === queue) queuesByUser.delete(id);
  }
}

/**
 * Queues `receive`, which reads the request body, so that the body is not buffered before its turn.
 * Small bodies bypass the queue for large ones, so that stalled senders can't block an ordinary
 * watchlist.
 */
export function admitUpload<T>(c: Context, receive: () => Promise<T>): Promise<T> {
  const isSmall = Number(c.req.header("Content-Length")) <= LIMITS.bodyBytes;
  return inUserQueue(c, isSmall ? receive : () => largeBodies.run(receive, disconnectSignal(c)));
}
