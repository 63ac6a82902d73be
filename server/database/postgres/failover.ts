import { isReadOnly } from "./errors.js";

/** A pooler can have several connections to the old node, and each attempt ends one. */
const ATTEMPTS = 3;

/** Repeats work that a read-only node refused. The pool has dropped its connections by then. */
export async function acrossFailover<T>(work: () => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      if (!isReadOnly(error) || attempt === ATTEMPTS) throw error;
    }
  }
}
