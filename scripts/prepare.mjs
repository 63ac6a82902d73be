// npm runs this after an install here, and when another project installs this folder by its path.
import { createRequire } from "node:module";
import { run } from "./run.mjs";

function hasBuildTools() {
  try {
    // Not esbuild, which a project around this folder may well have too.
    return !!createRequire(import.meta.url).resolve("babel-plugin-htm");
  } catch {
    return false;
  }
}

// In the second case npm has not installed the tools. Their install ends by building.
if (hasBuildTools()) await import("./build.mjs");
else if (!run("npm", "ci", "--include=dev", "--include=optional")) process.exit(1);
