import { setImmediate as nextTurn } from "node:timers/promises";
import type { KyselyPlugin } from "kysely";

/** How long consecutive queries may run before yielding to the event loop. */
const SLICE_MS = 5;

let sliceStart: number | undefined;

/**
 * Yields to the event loop between queries once a time slice is used up. SQLite queries are
 * synchronous, so a loop of them would otherwise block all other requests.
 */
export const timeSlicing: KyselyPlugin = {
  transformQuery({ node }) {
    if (sliceStart === undefined) {
      sliceStart = performance.now();
      setImmediate(() => {
        sliceStart = undefined;
      });
    }
    return node;
  },
  async transformResult({ result }) {
    if (sliceStart !== undefined && performance.now() - sliceStart > SLICE_MS) await nextTurn();
    return result;
  },
};
