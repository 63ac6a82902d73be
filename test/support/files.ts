import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { root } from "../../scripts/run.mjs";

export { root };

export const readProjectFile = (path) => readFileSync(join(root, path), "utf8");

export const fixture = (name) => join(root, "test/fixtures", name);

/** Those that have a database of samples among the fixtures. */
export const SCHEMA_VERSIONS = readdirSync(fixture(""))
  .flatMap((name) => /^format-(\d+)\.db$/.exec(name)?.[1] ?? [])
  .map(Number);

/** A folder that goes when the test ends. */
export function scratchFolder(parent = tmpdir()) {
  const folder = mkdtempSync(join(parent, "movielist-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function scratchFile(name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}
