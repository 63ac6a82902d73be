import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { launch } from "./command.js";
import { root, scratchFolder } from "./files.js";

/** Packing takes seconds, so each worker does it once. */
let packed = null;

async function pack() {
  const cwd = scratchFolder();
  // npm 10 runs `prepare` despite --ignore-scripts, which would rebuild dist/ under other tests.
  const args = ["pack", root, "--ignore-scripts", "--script-shell=true", "--json"];
  const [{ filename, files }] = JSON.parse((await launch("npm", args, { cwd }).ended).stdout);
  return { filename, files, bytes: readFileSync(join(cwd, filename)) };
}

/**
 * A project that has installed the packed package. Its peer, and the `extras` that the
 * project asked for itself, are linked from ours, so that no registry is needed.
 */
export async function installedProject(...extras) {
  const cwd = scratchFolder();
  const run = (program, ...args) => launch(program, args, { cwd }).ended;
  packed ??= await pack();
  const { filename, files, bytes } = packed;
  writeFileSync(join(cwd, filename), bytes);
  const home = join(cwd, "node_modules/movielist");
  mkdirSync(home, { recursive: true });
  expect((await run("tar", "xzf", filename, "-C", home, "--strip-components=1")).code).toBe(0);

  const { bin } = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
  for (const name of ["preact", ...extras]) {
    const link = join(cwd, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, "node_modules", name), link);
  }
  const write = (name, text) => writeFileSync(join(cwd, name), text);
  write("package.json", '{ "type": "module" }');
  return {
    cwd,
    tarball: join(cwd, filename),
    files: files.map(({ path }) => path),
    command: join(home, bin.movielist),
    write,
    node: (...args) => run(process.execPath, ...args),
    typeCheck: (...args) =>
      run(
        join(root, "node_modules/.bin/tsc"),
        "--noEmit",
        "--strict",
        "--module",
        "nodenext",
        "--target",
        "es2022",
        ...args,
      ),
  };
}
