import { isReadOnly } from "./errors.js";

/** A pooler can hold several connections to the old primary, and each attempt terminates one. */
const MAX_ATTEMPTS = 3;

/**
 * Retries `work` if a read-only node rejected it. By then the pool has dropped its connections, so
 * the retry reconnects.
 */
export async function retryAfterFailover<T>(work: () => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      if (!isReadOnly(error) || attempt === MAX_ATTEMPTS) throw error;
    }
  }
}
