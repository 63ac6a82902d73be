// npm runs this script after an install in this repository, before packing, and when another
// project installs this folder by path.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { root } from "./run.mjs";

function hasBuildTools() {
  try {
    // esbuild would be a poor test, because an enclosing project may have it installed too.
    return !!createRequire(import.meta.url).resolve("prototype-js-core/package.json");
  } catch {
    return false;
  }
}

// Packing a fresh clone needs the build tools, but not a compiled SQLite. Standard output is
// reserved for `npm pack`, and its flags must not carry over to this install.
if (!hasBuildTools()) {
  const flags = ["--include=dev", "--include=optional", "--ignore-scripts", "--dry-run=false"];
  const options = { cwd: root, shell: process.platform === "win32" };
  if (spawnSync("npm", ["ci", ...flags], { ...options, stdio: ["ignore", 2, 2] }).status !== 0)
    process.exit(1);
}
await import("./build.mjs");
