import { basename } from "node:path";
import { build } from "esbuild";
import { billOfMaterials, librariesIn, licenceNotices } from "./libraries.mjs";
import { root } from "./run.mjs";

/** The CommonJS libraries in the bundle load Node's own modules with it. */
const REQUIRE =
  'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);';

/** These are in the widgets' scripts and in the demo's stubs page. */
const BROWSER_ENTRIES = ["demo-pages/stubs.ts", "widgets/standalone.ts"];

/**
 * The command with its libraries inside, so that the package has no dependencies to install and
 * none to clash with a project's. What is imported on demand stays in a file of its own.
 * @returns {Promise<Record<string, string>>} texts by file name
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
    "THIRD-PARTY-LICENSES.txt": licenceNotices(libraries),
    "sbom.cdx.json": billOfMaterials(libraries),
  };
}
