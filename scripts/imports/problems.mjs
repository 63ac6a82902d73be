import { findCycles } from "./cycles.mjs";
import { FOLDERS, PRIVATE_TO, SERVER_ROWS } from "./layout.mjs";
import { listSources, readImports } from "./read.mjs";

/**
 * @param {string} path
 * @param {string} name a folder, a file or a package
 */
const isIn = (path, name) => (name.endsWith("/") ? path.startsWith(name) : path === name);

/** @param {string} path */
const topFolder = (path) => path.slice(0, path.indexOf("/") + 1);

/** @param {string} path */
const serverRow = (path) =>
  SERVER_ROWS.findIndex((row) => row.some((name) => isIn(path, `server/${name}`)));

/** @param {string} path */
const isListed = (path) =>
  isIn(path, "server/") ? serverRow(path) >= 0 : topFolder(path) in FOLDERS;

/**
 * @param {import("./read.mjs").Import} edge
 * @returns {string | undefined} the rule that the import breaks
 */
function brokenRule({ from, to, isPackage }) {
  for (const [owner, names] of Object.entries(PRIVATE_TO)) {
    if (!isIn(from, owner) && names.some((name) => isIn(to, name))) return `only ${owner} may`;
  }
  const folder = topFolder(from);
  const { paths = [], packages } = FOLDERS[folder] ?? {};
  if (isPackage) {
    if (!packages || packages.includes(to)) return undefined;
    return `${folder} may import ${packages.length ? `only ${packages.join(", ")}` : "no package"}`;
  }
  if (![folder, ...paths].some((name) => isIn(to, name))) {
    return `${folder} may import only ${[folder, ...paths].join(", ")}`;
  }
  if (!isListed(to)) return "that has no place in the layout";
  if (isIn(to, "server/") && serverRow(to) < serverRow(from)) return "that is in a higher row";
  return undefined;
}

/**
 * @param {string} root a project's folder
 * @returns {string[]}
 */
export function findProblems(root) {
  const sources = listSources(root);
  const imports = readImports(root, sources);
  return [
    ...sources
      .filter((path) => !isListed(path))
      .map((path) => `${path} has no place in the layout`),
    ...imports.flatMap((edge) => {
      const rule = isListed(edge.from) && brokenRule(edge);
      return rule ? `${edge.from} imports ${edge.to}: ${rule}` : [];
    }),
    ...findCycles(imports),
  ];
}
