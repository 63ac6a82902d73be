// npm runs this after an install here, and when another project installs this folder by its path.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./run.mjs";

// In the second case npm has not installed the build's tools. Their install ends by building.
if (existsSync(join(root, "node_modules/esbuild"))) await import("./build.mjs");
else if (!run("npm", "ci", "--include=dev", "--include=optional")) process.exit(1);
