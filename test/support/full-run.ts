import { inject } from "vitest";

/** How many cases a random test tries: all in `npm run test:full`, and otherwise the first fifth. */
export const randomRuns = (full) => (inject("isFull") ? full : Math.ceil(full / 5));
