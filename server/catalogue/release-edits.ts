import { DEFAULT_FORMAT } from "../../protocol/releases/release-fields.js";
import type { ReleaseFields } from "../../protocol/types.js";
import { differs, unlessTaken, updateRow } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { type ReleaseRow, reviseRelease, TAKEN } from "./release-changes.js";

export interface ReleaseEdit {
  release: ReleaseRow;
  changes: Partial<Omit<ReleaseFields, "format">> & { format?: string | null };
}

/**
 * Applies an administrator's edits as one change, so that a release may take a day that another
 * gives up, and two may swap days. `onStart` is called before each edit that can be refused.
 */
export async function editReleases<Edit extends ReleaseEdit>(
  db: Queries,
  edits: Edit[],
  onStart: (edit: Edit) => void,
): Promise<void> {
  const completed = edits.map((edit) => {
    const { format = edit.release.format } = edit.changes;
    return { edit, changes: { ...edit.changes, format: format ?? DEFAULT_FORMAT } };
  });
  // The unique index is checked after every statement. Each release first vacates its place in it,
  // by taking a format that no real release can have, since a format has no comma.
  for (const { edit, changes } of completed) {
    const { url: _, ...date } = changes;
    const { id } = edit.release;
    if (differs(edit.release, date)) await updateRow(db, "releases", id, { format: `,${id}` });
  }
  for (const { edit, changes } of completed) {
    onStart(edit);
    await unlessTaken(reviseRelease(db, edit.release, changes, "operator"), "released_on", TAKEN);
  }
}
