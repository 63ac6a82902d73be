import type { Row } from "./row.js";

export const SETTING_NAMES = [
  "regions",
  "language",
  "format_1_region",
  "url",
  "setup_token",
  // Those of /admin/settings. The logo is in Base64.
  "name",
  "accent",
  "contact",
  "privacy_notice",
  "sign_ups",
  "logo",
  "logo_path",
] as const;

export interface ServerTables {
  /** What the operator chose, and every server on this database goes by. */
  settings: Row & {
    name: (typeof SETTING_NAMES)[number];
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
