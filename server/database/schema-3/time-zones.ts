import { runAll, type Step } from "./dialect.js";

/** A user's feeds begin with that user's today. */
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
