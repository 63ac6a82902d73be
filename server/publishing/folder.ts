import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { codeOf, UserFacingError } from "../errors/errors.js";
import { isPublished } from "./signatures.js";

function readIfExists(path: string): string | undefined {
  try {
    return existsSync(path) ? readFileSync(path, "utf8") : undefined;
  } catch (error) {
    throw new UserFacingError(`${path} can't be read (${codeOf(error)}).`);
  }
}

/** Throws if any of the files would overwrite one that `publish` did not write. */
export function assertNoForeignFiles(folder: string, files: Map<string, string>): void {
  const foreign = [...files].flatMap(([name, text]) => {
    const present = readIfExists(join(folder, name));
    return present === undefined || present === text || isPublished(name, present) ? [] : name;
  });
  if (foreign.length === 0) return;
  const them = foreign.length > 1 ? "them" : "it";
  throw new UserFacingError(
    `MovieList did not write ${foreign.join(", ")} in ${folder}, so nothing was changed. ` +
      `Move ${them}, name another folder, or give --force to replace ${them}.`,
  );
}

/**
 * Writes all changed files under temporary names, and only then renames them into place. Returns
 * the number of files that changed.
 */
export function replaceFiles(folder: string, files: Map<string, string>): number {
  const written = new Map<string, string>();
  try {
    mkdirSync(folder, { recursive: true });
    for (const [name, text] of files) {
      const [path, partial] = [join(folder, name), join(folder, `.${name}.${process.pid}`)];
      if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
      written.set(partial, path);
      writeFileSync(partial, text, { flush: true });
    }
    for (const [partial, path] of written) renameSync(partial, path);
    return written.size;
  } catch (error) {
    for (const partial of written.keys()) rmSync(partial, { force: true });
    throw new UserFacingError(`The folder ${folder} can't be written (${codeOf(error)}).`);
  }
}
