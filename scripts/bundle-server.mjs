import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { root } from "./run.mjs";

/** The CommonJS libraries in the bundle load Node's own modules with it. */
const REQUIRE =
  'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);';

/** These are in the widgets' scripts and in the demo's stubs page. */
const BROWSER_ENTRIES = ["demo-pages/stubs.ts", "widgets/standalone.ts"];

/** @param {string} folder */
function notice(folder) {
  const { name, version, license } = JSON.parse(
    readFileSync(join(root, folder, "package.json"), "utf8"),
  );
  const texts = readdirSync(join(root, folder))
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => readFileSync(join(root, folder, file), "utf8").trim());
  // Some packages have their licence only at the end of their README.
  const inReadme = () =>
    /^#+ licen[cs]e\b(.*)/ims
      .exec(readFileSync(join(root, folder, "README.md"), "utf8"))?.[1]
      ?.trim();
  return `=== ${name} ${version} (${license}) ===\n\n${texts.join("\n\n") || inReadme() || "The package has no licence text of its own."}\n`;
}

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
    entryPoints: { cli: "server/cli.ts", reader: "server/importing/reader.ts" },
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
  const inputs = Object.keys({ ...server.metafile.inputs, ...browser.metafile.inputs });
  const folders = inputs.flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  return {
    ...Object.fromEntries(server.outputFiles.map(({ path, text }) => [basename(path), text])),
    "THIRD-PARTY-LICENSES.txt": `The files in this folder include these libraries.\n\n${[...new Set(folders)].sort().map(notice).join("\n")}`,
  };
}
