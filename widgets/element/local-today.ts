import type { Day } from "../../sdk/index.js";

/** The visitor's own day, which may not be the server's. */
export function localToday(): Day {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
