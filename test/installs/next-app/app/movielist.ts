import { createInterestStore, createVisitor } from "movielist";

export const site = process.env.NEXT_PUBLIC_MOVIELIST_SITE ?? "";

// Both are created at module level, so `next build` runs them on the server too.
export const visitor = createVisitor({ site });
export const store = createInterestStore({ site });
