/**
 * Something that a committed write modified, as recorded by the database triggers. For `user`,
 * `movie` and `person`, `subject` is the record's id. `listed` means the public lists.
 */
export interface Change {
  kind: "user" | "movie" | "person" | "listed" | "all";
  subject: number;
}

/**
 * Returns the changes since the previous call, or `EVERYTHING` on the first call. Must not be
 * called concurrently.
 */
export type ChangePoller = () => Promise<Change[]>;

export const EVERYTHING: Change[] = [{ kind: "all", subject: 0 }];

/** A poll that finds more changes than this returns `EVERYTHING` instead. */
export const MAX_CHANGES = 1000;
