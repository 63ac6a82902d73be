import type { Day } from "../../sdk/index.js";

/** Returns today's date in the visitor's time zone, which may differ from the server's. */
export function localToday(): Day {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
