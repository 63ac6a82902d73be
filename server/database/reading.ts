// Database access for commands that must leave a database unchanged, whatever its schema version.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { backUp } from "./copy.js";
import type { Database, SourceDatabase } from "./database.js";
import { openSource } from "./open.js";
import { openSqlite } from "./sqlite/open.js";

/** Runs `work` on the database, opened read-only and without migrating it. */
export async function withSource<T>(
  location: string,
  work: (source: SourceDatabase) => Promise<T>,
  { mustExist = true } = {},
): Promise<T> {
  const source = await openSource(location, { mustExist });
  return work(source).finally(source.close);
}

/**
 * Runs `work` on a temporary copy, which is migrated to the current schema version and may be
 * modified.
 */
export async function withScratchCopy<T>(
  location: string,
  work: (scratch: Database) => Promise<T>,
  { mustExist = true } = {},
): Promise<T> {
  // mkdtemp creates a directory that only its owner can access.
  const folder = mkdtempSync(join(tmpdir(), "movielist-"));
  const path = join(folder, "scratch.db");
  try {
    const fill = async (source: SourceDatabase): Promise<void> => {
      if (source.version > 0) await backUp(source, path);
    };
    await withSource(location, fill, { mustExist });
    const scratch = await openSqlite(path, { keepsCopy: false });
    return await work(scratch).finally(scratch.close);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Runs `work` on a read-only database at the current schema version: the original if it is up to
 * date, otherwise a migrated temporary copy.
 */
export async function withCurrentSource<T>(
  location: string,
  work: (source: SourceDatabase) => Promise<T>,
): Promise<T> {
  return withSource(location, (source) =>
    source.isCurrent
      ? work(source)
      : withScratchCopy(location, (scratch) => withSource(scratch.location, work)),
  );
}
