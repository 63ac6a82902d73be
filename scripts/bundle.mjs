import { join, relative } from "node:path";
import { build } from "esbuild";
import { root } from "./run.mjs";

/** @typedef {import("esbuild").BuildOptions} BuildOptions */

export const dist = join(root, "dist");

/** @param {string} path */
export async function minifiedStyles(path) {
  const options = { entryPoints: [path], bundle: true, minify: true, write: false };
  return (await build(options)).outputFiles?.[0]?.text ?? "";
}

/** @type {import("esbuild").Plugin} */
const stylesAsText = {
  name: "styles as text",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: (await minifiedStyles(path)).trim(),
      loader: "text",
    }));
  },
};

/**
 * Imports the SDK from the file beside the bundle. With a second copy, the widgets' errors would
 * not be instances of the MovieListError that a program imports.
 * @type {import("esbuild").Plugin}
 */
export const sharedSdk = {
  name: "shared SDK",
  setup(bundler) {
    bundler.onResolve({ filter: /\/sdk\/index\.js$/ }, () => ({
      path: "./sdk.js",
      external: true,
    }));
  },
};

/**
 * For a script tag: no global, and safe to join to other scripts.
 * @type {BuildOptions}
 */
export const SCRIPT = {
  format: "iife",
  minify: true,
  banner: { js: ";" },
  // Our tsconfig would put "use strict" at the top, where it spreads to whatever is joined on.
  tsconfigRaw: {},
};

/**
 * For a page to import. The names stay, so that a console prints MovieListError as such.
 * @type {BuildOptions}
 */
export const BROWSER_MODULE = { minify: true, keepNames: true };

/**
 * @param {string} entry
 * @param {BuildOptions} options
 */
async function outputsOf(entry, { plugins = [], ...options }) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    format: "esm",
    target: "es2022",
    plugins: [stylesAsText, ...plugins],
    // Preact's own factory would lose the guard against page translation.
    jsx: "transform",
    jsxFactory: "createElement",
    jsxFragment: "Fragment",
    inject: ["widgets/element/jsx.ts"],
    ...options,
    write: false,
  });
  return outputFiles;
}

/**
 * One entry and all that it imports, as text.
 * @param {string} entry
 * @param {BuildOptions} [options]
 */
export const bundle = async (entry, options = {}) =>
  (await outputsOf(entry, options))[0]?.text ?? "";

/**
 * The same as a file of dist/, with its source map.
 * @param {string} name
 * @param {string} entry
 * @param {BuildOptions} [options]
 * @returns {Promise<Record<string, string>>} texts by file name
 */
export async function bundleWithMap(name, entry, options = {}) {
  const outputs = await outputsOf(entry, {
    ...options,
    outfile: join(dist, name),
    sourcemap: true,
  });
  return Object.fromEntries(
    outputs.map(({ path, text }) => [relative(dist, path).replaceAll("\\", "/"), text]),
  );
}
