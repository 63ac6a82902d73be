import {
  chmodSync,
  chownSync,
  closeSync,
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

function unusedPath(path: string, version: number): string {
  const { dir, name, ext } = parse(path);
  for (let number = 1; ; number++) {
    const copy = join(dir, `${name}.schema-${version}${number > 1 ? `.${number}` : ""}${ext}`);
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

/**
 * Copies the database to an unused file name in the same directory, and returns that path. The
 * caller must hold the write lock.
 */
export function backUpBeforeUpgrade(path: string, version: number): string {
  const copy = unusedPath(path, version);
  const partial = `${copy}.partial`;
  const source = new Connection(path);
  try {
    // A killed process may have left a partial file behind.
    rmSync(partial, { force: true });
    writeFileSync(partial, "", { flag: "wx", mode: OWNER_ONLY });
    source.saveAs(partial);
    flush(partial, "r+");
    copyPermissions(path, partial);
    renameSync(partial, copy);
    // Windows can't fsync a directory.
    if (process.platform !== "win32") flush(dirname(copy), "r");
    return copy;
  } catch (error) {
    for (const file of [partial, `${partial}-journal`]) rmSync(file, { force: true });
    const why = error instanceof Error ? error.message : error;
    throw new StorageError(
      `${path} was not upgraded, since a copy of it could not be kept in ${copy}. ${why}`,
    );
  } finally {
    source.close();
  }
}
