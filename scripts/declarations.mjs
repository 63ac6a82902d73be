import { execSync } from "node:child_process";
import { copyFile, mkdir, readFile, rm } from "node:fs/promises";
import { dirname, isAbsolute, join, relative } from "node:path";
import { dist } from "./bundle.mjs";
import { root, run } from "./run.mjs";

const types = join(dist, "types");

/** Where tsconfig.types.json writes a declaration for every source file, public or not. */
const emitted = join(dist, "all-types");

/** Returns the declarations that the package's entry points reach, relative to their folder. */
async function reachableDeclarations() {
  const { exports } = JSON.parse(await readFile(join(root, "package.json"), "utf8"));
  const entries = Object.values(exports)
    .flatMap((conditions) => conditions.import?.types ?? [])
    .map((path) => relative(types, join(root, path)));
  const command = `npx tsc --ignoreConfig --listFilesOnly --module preserve ${entries.join(" ")}`;
  return execSync(command, { cwd: emitted, encoding: "utf8" })
    .trim()
    .split(/\r?\n/)
    .map((path) => relative(emitted, path))
    .filter((path) => !path.startsWith("..") && !isAbsolute(path));
}

/**
 * Writes the public type declarations to dist/.
 * @returns {Promise<boolean>} whether the source had no type error
 */
export async function writeDeclarations() {
  const isValid = run("npx", "tsc", "--project", "tsconfig.types.json");
  await copyFile(join(root, "widgets/tags.d.ts"), join(emitted, "widgets/tags.d.ts"));
  for (const path of await reachableDeclarations()) {
    // Under cjs/package.json, a copy of the same declarations describes the CommonJS files.
    for (const folder of [types, join(dist, "cjs/types")]) {
      await mkdir(dirname(join(folder, path)), { recursive: true });
      await copyFile(join(emitted, path), join(folder, path));
    }
  }
  await rm(emitted, { recursive: true });
  return isValid;
}
