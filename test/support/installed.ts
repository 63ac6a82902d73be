import {
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { launch } from "./command.js";
import { root, scratchFolder } from "./files.js";

/** Returns a function that runs a packing command, only once in each worker since it takes seconds. */
function packer(program, ...args) {
  let packed = null;
  async function pack() {
    const cwd = scratchFolder();
    const { code, stderr } = await launch(program, args, { cwd }).ended;
    if (code !== 0) throw new Error(`Packing failed: ${stderr}`);
    const [filename] = readdirSync(cwd);
    return { filename, bytes: readFileSync(join(cwd, filename)) };
  }
  return async () => (packed ??= await pack());
}

// npm 10 runs `prepare` despite --ignore-scripts, which would rebuild dist/ under other tests.
const packFull = packer("npm", "pack", root, "--ignore-scripts", "--script-shell=true");
const packClient = packer(process.execPath, join(root, "scripts/pack-client.mjs"), ".");

/**
 * A project that has installed the packed package. Its peer, and the `extras` that the
 * project asked for itself, are linked from ours, so that no registry is needed.
 */
export const installedProject = (...extras) => projectWith(packFull, extras);

/** Like `installedProject`, with the package that `npm run pack:client` writes. */
export const installedClientProject = (...extras) => projectWith(packClient, extras);

async function projectWith(pack, extras) {
  const cwd = scratchFolder();
  const run = (program, ...args) => launch(program, args, { cwd }).ended;
  const { filename, bytes } = await pack();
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
    files: readdirSync(home, { recursive: true }).filter((path) =>
      statSync(join(home, path)).isFile(),
    ),
    command: bin && join(home, bin.movielist),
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
