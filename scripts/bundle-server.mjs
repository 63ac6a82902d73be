import { basename } from "node:path";
import { build } from "esbuild";
import { librariesIn, libraryFiles } from "./libraries.mjs";
import { root } from "./run.mjs";

/** Defines `require`, which the bundled CommonJS libraries use to load Node's built-in modules. */
const REQUIRE =
  'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);';

/** Entries that cover the libraries bundled in the widgets' scripts and the demo's stubs page. */
const BROWSER_ENTRIES = ["demo-pages/stubs.ts", "widgets/standalone.ts"];

/**
 * Bundles the CLI with its libraries, so that the package has no dependencies to install or to
 * conflict with a project's. Dynamically imported code goes into separate chunks.
 * @returns {Promise<Record<string, string>>} file contents by file name
 */
export async function bundleServer() {
  const common = /** @type {const} */ ({
    absWorkingDir: root,
    outdir: "dist",
    bundle: true,
    format: "esm",
    metafile: true,
    write: false,
  });
  const server = await build({
    ...common,
    entryPoints: { cli: "server/cli.ts", worker: "server/importing/worker.ts" },
    platform: "node",
    target: "node20",
    splitting: true,
    chunkNames: "cli-[hash]",
    external: ["better-sqlite3", "pg-native"],
    banner: { js: REQUIRE },
  });
  const browser = await build({
    ...common,
    entryPoints: BROWSER_ENTRIES,
    loader: { ".css": "text" },
  });
  const libraries = librariesIn({ server: server.metafile, browser: browser.metafile });
  return {
    ...Object.fromEntries(server.outputFiles.map(({ path, text }) => [basename(path), text])),
    ...libraryFiles(libraries),
  };
}
