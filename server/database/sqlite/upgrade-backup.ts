// The copy of a SQLite file that is kept from before a migration. It is named `.partial` while it is
// written and `.pending` until the migration has committed. Only then does it get a backup's name,
// so a retry can tell the leftovers of a killed migration from the backups that it must keep.

import {
  chmodSync,
  chownSync,
  closeSync,
  existsSync,
  fsyncSync,
  lstatSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, parse } from "node:path";
import { StorageError } from "../errors.js";
import { Connection } from "./connection.js";

const OWNER_ONLY = 0o600;

function backupPath(path: string, version: number, number = 1): string {
  const { dir, name, ext } = parse(path);
  return join(dir, `${name}.schema-${version}${number > 1 ? `.${number}` : ""}${ext}`);
}

function unusedPath(path: string, version: number): string {
  for (let number = 1; ; number++) {
    const copy = backupPath(path, version, number);
    if (!lstatSync(copy, { throwIfNoEntry: false })) return copy;
  }
}

function copyPermissions(from: string, to: string): void {
  const { uid, gid, mode } = statSync(from);
  try {
    chownSync(to, uid, gid);
    chmodSync(to, mode & 0o666);
  } catch {
    // With a different owner or group, the same mode could give other users access, so the copy
    // stays owner-only.
  }
}

function flush(path: string, flags: "r" | "r+"): void {
  const file = openSync(path, flags);
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** Deletes the copy for a migration that did not commit. The caller must hold the write lock. */
export function discardPendingBackup(path: string, version: number): void {
  for (const suffix of ["pending", "partial", "partial-journal"])
    rmSync(`${backupPath(path, version)}.${suffix}`, { force: true });
}

/** Copies the database to a pending backup beside it. The caller must hold the write lock. */
export function backUpBeforeUpgrade(path: string, version: number): void {
  const partial = `${backupPath(path, version)}.partial`;
  const source = new Connection(path);
  try {
    // A killed migration's copy is redundant, because the database still has that schema version.
    discardPendingBackup(path, version);
    writeFileSync(partial, "", { flag: "wx", mode: OWNER_ONLY });
    source.saveAs(partial);
    flush(partial, "r+");
    copyPermissions(path, partial);
    renameSync(partial, `${backupPath(path, version)}.pending`);
    // Windows can't fsync a directory.
    if (process.platform !== "win32") flush(dirname(path), "r");
  } catch (error) {
    discardPendingBackup(path, version);
    const why = error instanceof Error ? error.message : error;
    throw new StorageError(
      `${path} was not upgraded, since a copy of it could not be kept in ${unusedPath(path, version)}. ${why}`,
    );
  } finally {
    source.close();
  }
}

/**
 * Gives the pending backups of versions before `current` their final names, and returns their
 * paths. That includes the backup of a process that was killed just after its commit.
 */
export function keepPendingBackups(path: string, current: number): string[] {
  const kept: string[] = [];
  for (let version = 1; version < current; version++) {
    const pending = `${backupPath(path, version)}.pending`;
    if (!existsSync(pending)) continue;
    const copy = unusedPath(path, version);
    try {
      renameSync(pending, copy);
      kept.push(copy);
    } catch {
      // Either another process has just renamed the file, or it has to stay where it is.
      if (existsSync(pending)) kept.push(pending);
    }
  }
  return kept;
}
