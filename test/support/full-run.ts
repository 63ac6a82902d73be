import { inject } from "vitest";

/** How many cases a random test tries: all in `npm run test:full`, and otherwise the first fifth. */
export const randomRuns = (full) => (inject("isFull") ? full : Math.ceil(full / 5));

/**
 * The variants that a slow test is repeated for: all in `npm run test:full`, and otherwise every
 * fifth, from the first. Not for a list in which each case is a feature of its own.
 */
export const variants = (all) => all.filter((_, index) => inject("isFull") || index % 5 === 0);
