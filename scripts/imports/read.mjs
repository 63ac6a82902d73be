// Uses Babel's parser, which sees the type imports that a bundler drops and does not depend on
// TypeScript's API.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { parseSync, traverse } from "@babel/core";
import { UNCHECKED } from "./layout.mjs";

/**
 * @typedef {object} Import
 * @property {string} from the importing file, relative to the project's root
 * @property {string} to the imported file, relative to the root, or a package's name
 * @property {boolean} isPackage
 */

/**
 * Lists the source files in the project's folders.
 * @param {string} root
 * @returns {string[]}
 */
export function listSources(root, folder = "") {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder + entry.name;
    if (entry.name.startsWith(".") || UNCHECKED.includes(`${path}/`)) return [];
    if (entry.isDirectory()) return listSources(root, `${path}/`);
    return folder && /\.[cm]?[jt]sx?$/.test(path) ? [path] : [];
  });
}

/**
 * @param {string} code
 * @param {string} filename
 */
function findSpecifiers(code, filename) {
  const tree = parseSync(code, {
    filename,
    babelrc: false,
    configFile: false,
    parserOpts: {
      plugins: [
        ["typescript", { dts: filename.endsWith(".d.ts") }],
        ...(filename.endsWith("x") ? /** @type {const} */ (["jsx"]) : []),
      ],
      createImportExpressions: true,
    },
  });
  /** @type {string[]} */
  const specifiers = [];
  /** @param {import("@babel/core").Node | null | undefined} node */
  const add = (node) => void (node?.type === "StringLiteral" && specifiers.push(node.value));
  if (tree) {
    traverse(tree, {
      noScope: true,
      ImportDeclaration: ({ node }) => add(node.source),
      ImportExpression: ({ node }) => add(node.source),
      ExportAllDeclaration: ({ node }) => add(node.source),
      ExportNamedDeclaration: ({ node }) => add(node.source),
      TSImportType: ({ node }) => add(node.argument),
    });
  }
  return specifiers;
}

/**
 * @param {string} root
 * @param {string[]} sources
 * @returns {Import[]}
 */
export function readImports(root, sources) {
  return sources.flatMap((from) =>
    [...new Set(findSpecifiers(readFileSync(join(root, from), "utf8"), from))].map((specifier) => {
      if (!specifier.startsWith(".")) {
        const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
        return { from, to: name, isPackage: true };
      }
      const path = posix.join(posix.dirname(from), specifier);
      // TypeScript imports name the emitted .js file, or omit the extension.
      const stem = path.replace(/\.js$/, "");
      const candidates = [`${stem}.ts`, `${stem}.tsx`, posix.join(path, "index.ts")];
      return {
        from,
        to: candidates.find((file) => sources.includes(file)) ?? path,
        isPackage: false,
      };
    }),
  );
}
