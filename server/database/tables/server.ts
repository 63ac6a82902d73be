import type { Row } from "./row.js";

export interface ServerTables {
  /** What the operator chose, and every server on this database goes by. */
  settings: Row & {
    name: "regions" | "language" | "format_1_region" | "url" | "setup_token";
    value: string;
  };
  /** Background work, which one process at a time may hold. */
  jobs: Row & {
    name: string;
    holder: string | null;
    held_until: string;
    finished_at: string | null;
    /** Why the last run failed, if it did. */
    failure: string | null;
  };
}
