import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./run.mjs";

/** @typedef {{ name: string, version: string, license: string }} Package */
/** @typedef {Package & { folder: string, bundles: string[] }} Library */

/** @param {string} folder @param {string} file */
const read = (folder, file) => readFileSync(join(root, folder, file), "utf8");

/** @param {string} folder @returns {Package} */
function packageIn(folder) {
  const { name, version, license } = JSON.parse(read(folder, "package.json"));
  return { name, version, license };
}

/** @param {Pick<Package, "name" | "version">} library */
const purlOf = ({ name, version }) =>
  `pkg:npm/${name.replace("@", "%40")}@${encodeURIComponent(version)}`;

/**
 * Returns the folders of the bundled packages, except those that tree shaking removed entirely.
 * @param {import("esbuild").Metafile} metafile
 */
const foldersIn = ({ outputs }) =>
  Object.values(outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);

/**
 * Returns each version of each library once, in an order independent of the node_modules layout.
 * @param {Record<string, import("esbuild").Metafile>} metafiles by the bundle's name
 * @returns {Library[]}
 */
export function librariesIn(metafiles) {
  /** @type {Map<string, Library>} */
  const found = new Map();
  for (const [bundle, metafile] of Object.entries(metafiles)) {
    for (const folder of new Set(foldersIn(metafile))) {
      const library = packageIn(folder);
      const bundles = new Set(found.get(purlOf(library))?.bundles).add(bundle);
      found.set(purlOf(library), { ...library, folder, bundles: [...bundles] });
    }
  }
  return [...found].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, library]) => library);
}

/** @param {Library} library */
function notice({ name, version, license, folder }) {
  const texts = readdirSync(join(root, folder))
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => read(folder, file).trim());
  // Some packages have their licence only at the end of their README.
  const inReadme = () => /^#+ licen[cs]e\b(.*)/ims.exec(read(folder, "README.md"))?.[1]?.trim();
  return `=== ${name} ${version} (${license}) ===\n\n${texts.join("\n\n") || inReadme() || "The package has no licence text of its own."}\n`;
}

/** @param {Library[]} libraries */
const licenceNotices = (libraries) =>
  `The files in this folder include these libraries.\n\n${libraries.map(notice).join("\n")}`;

/** @param {Package} described */
function identityOf(described) {
  const purl = purlOf(described);
  return { "bom-ref": purl, name: described.name, version: described.version, purl };
}

/**
 * Builds a CycloneDX SBOM. It has no timestamp or serial number, so that builds are reproducible.
 * @param {Library[]} libraries
 */
function billOfMaterials(libraries) {
  const bom = {
    bomFormat: "CycloneDX",
    specVersion: "1.5",
    version: 1,
    metadata: { component: { type: "application", ...identityOf(packageIn(".")) } },
    components: libraries.map((library) => ({
      type: "library",
      ...identityOf(library),
      licenses: [{ expression: library.license }],
      properties: library.bundles.map((value) => ({ name: "movielist:bundle", value })),
    })),
  };
  return `${JSON.stringify(bom, null, 2)}\n`;
}

/**
 * Returns the licence notices and the SBOM, by their file names in dist/.
 * @param {Library[]} libraries
 */
export const libraryFiles = (libraries) => ({
  "THIRD-PARTY-LICENSES.txt": licenceNotices(libraries),
  "sbom.cdx.json": billOfMaterials(libraries),
});
