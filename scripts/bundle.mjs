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
 * Imports the SDK from the sibling sdk.js instead of bundling it. With a second copy, the widgets'
 * errors would not be instances of the MovieListError that a program imports.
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
 * Options for a classic script: it defines no globals, and is safe to concatenate with others.
 * @type {BuildOptions}
 */
export const SCRIPT = {
  format: "iife",
  minify: true,
  banner: { js: ";" },
  // Our tsconfig would add a top-level "use strict", which would also apply to concatenated
  // scripts.
  tsconfigRaw: {},
};

/**
 * Options for code that must work on a page whose own variables are named `Date` or `Intl`.
 * @type {BuildOptions}
 */
export const UNSHADOWED = { define: { Date: "globalThis.Date", Intl: "globalThis.Intl" } };

/**
 * Options for a module that a page imports. Names are preserved, so that the console shows
 * MovieListError by name.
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
    // Our own factory adds a guard against browser page translation, which Preact's lacks.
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
 * Bundles one entry with its imports, and returns the code.
 * @param {string} entry
 * @param {BuildOptions} [options]
 */
export const bundle = async (entry, options = {}) =>
  (await outputsOf(entry, options))[0]?.text ?? "";

/**
 * Bundles one entry as the file `name` in dist/, with a source map.
 * @param {string} name
 * @param {string} entry
 * @param {BuildOptions} [options]
 * @returns {Promise<Record<string, string>>} file contents by file name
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
