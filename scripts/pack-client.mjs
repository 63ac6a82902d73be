// node scripts/pack-client.mjs [FOLDER]
// Packs the built SDK, widgets and stubs without the server, and prints the tarball's file name.
import { execSync } from "node:child_process";
import { cp, mkdir, mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { dist } from "./bundle.mjs";
import { librariesIn, libraryFiles } from "./libraries.mjs";
import { root } from "./run.mjs";

/** Fields of package.json that only the server or this repository needs. */
const OMITTED_FIELDS = [
  "allowScripts",
  "bin",
  "dependencies",
  "devDependencies",
  "files",
  "optionalDependencies",
  "scripts",
];

const full = JSON.parse(await readFile(join(root, "package.json"), "utf8"));

const clientPackageJson = {
  ...Object.fromEntries(Object.entries(full).filter(([field]) => !OMITTED_FIELDS.includes(field))),
  description: "MovieList's typed SDK, widgets and MSW stubs, without the server.",
  sideEffects: full.sideEffects.filter(
    (/** @type {string} */ path) => path !== `./${full.bin.movielist}`,
  ),
};

/**
 * Copies the entry points for `import` and `require`, with their types.
 * @param {string} folder
 */
async function copyModules(folder) {
  const modules = Object.values(full.exports).flatMap(({ import: esm }) => esm?.default ?? []);
  for (const path of [...modules, "dist/types", "dist/cjs", full.customElements, "README.md"]) {
    await cp(join(root, path), join(folder, path), { recursive: true });
  }
}

/**
 * Copies the widgets' scripts, without the source maps and Brotli files that the server sends.
 * @param {string} folder
 */
async function copyWidgetScripts(folder) {
  await mkdir(join(folder, "dist/widgets"));
  for (const name of await readdir(join(dist, "widgets"))) {
    // The list element always loads its code for following from the server.
    if (!name.endsWith(".js") || name === "list-follow.js") continue;
    const code = await readFile(join(dist, "widgets", name), "utf8");
    // Bundlers warn about a link to a source map that is missing.
    const unlinked = code.replace(/^\/\/# sourceMappingURL=.*\n/m, "");
    await writeFile(join(folder, "dist/widgets", name), unlinked);
  }
}

/**
 * Writes the licence notices and the SBOM. Only the widgets' scripts bundle libraries, and
 * standalone.js has them all.
 * @param {string} folder
 */
async function writeLibraryFiles(folder) {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ["widgets/standalone.ts"],
    bundle: true,
    format: "esm",
    loader: { ".css": "text" },
    metafile: true,
    write: false,
  });
  for (const [name, text] of Object.entries(libraryFiles(librariesIn({ browser: metafile })))) {
    await writeFile(join(folder, "dist", name), text);
  }
}

const staging = await mkdtemp(join(tmpdir(), "movielist-client-"));
try {
  await writeFile(join(staging, "package.json"), `${JSON.stringify(clientPackageJson, null, 2)}\n`);
  await copyModules(staging);
  await copyWidgetScripts(staging);
  await writeLibraryFiles(staging);

  // npm gives the tarball the same name as the full package's, so it is renamed on the way out.
  execSync("npm pack --loglevel=error --pack-destination=.", { cwd: staging });
  const name = `${full.name}-client-${full.version}.tgz`;
  await cp(
    join(staging, `${full.name}-${full.version}.tgz`),
    resolve(process.argv[2] ?? root, name),
  );
  console.log(name);
} finally {
  await rm(staging, { recursive: true, force: true });
}
