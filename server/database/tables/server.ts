import type { Row } from "./row.js";

export const SETTING_NAMES = [
  "regions",
  "language",
  "format_1_region",
  "url",
  "setup_token",
  // The remaining settings are edited at /admin/settings. The logo is stored as Base64.
  "name",
  "accent",
  "contact",
  "privacy_notice",
  "sign_ups",
  "logo",
  "logo_path",
] as const;

export interface ServerTables {
  /** The operator's settings, shared by every server that uses this database. */
  settings: Row & {
    name: (typeof SETTING_NAMES)[number];
    value: string;
  };
  /** The response to a form that was sent recently, for a browser that sends it again. */
  form_results: Row & {
    /** Identifies the submission. */
    hash: string;
    /** Encrypted with a key that only the submission yields. Null while it is being handled. */
    response: string | null;
    expires_at: string;
  };
  /** Background jobs, each leased to at most one process at a time. */
  jobs: Row & {
    name: string;
    holder: string | null;
    held_until: string;
    finished_at: string | null;
    /** Why the last run failed, if it did. */
    failure: string | null;
  };
}
