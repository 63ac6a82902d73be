import { runAll, type Step } from "./dialect.js";

/**
 * Invalidates a user's feeds when their time zone changes, because the feeds start at the user's
 * current day.
 */
export const watchTimeZones: Step = (db, { watch }) =>
  runAll(
    db,
    watch("users_time_zone", {
      table: "users",
      event: "update",
      when: "old.time_zone is distinct from new.time_zone",
      notes: [["user", "old.id"]],
    }),
  );
