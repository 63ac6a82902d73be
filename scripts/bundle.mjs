import { readFile } from "node:fs/promises";
import { transformAsync } from "@babel/core";
import { build, transform } from "esbuild";
import { minify } from "terser";
import { root } from "./run.mjs";

/**
 * Properties that never leave a script file, and so can be shortened. None of them may be a name
 * of the DOM, of the wire, of a text, or of the account, which two bundles share.
 */
const INNER_NAMES = new RegExp(
  `^(${[
    "account alert attempt box describe emit fill grant hasContent heading noun offer",
    "releases root say showError speller start styles submit tag tell update view",
  ]
    .join(" ")
    .replaceAll(" ", "|")})$`,
);

/** @type {import("esbuild").Plugin} */
const stylesAsText = {
  name: "styles as text",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { code } = await transform(await readFile(path, "utf8"), {
        loader: "css",
        minify: true,
      });
      return { contents: code.trim(), loader: "text" };
    });
  },
};

/**
 * Turns the widgets' htm templates into plain calls, so that visitors load no template parser.
 * @type {import("esbuild").Plugin}
 */
const compiledTemplates = {
  name: "compiled templates",
  setup(bundler) {
    bundler.onLoad({ filter: /[/\\]widgets[/\\].*\.ts$/ }, async ({ path }) => {
      const source = await readFile(path, "utf8");
      if (!source.includes("shell/html.js") && !source.includes('"./html.js"')) return undefined;
      const { code } = await transform(source, { loader: "ts" });
      const compiled = await transformAsync(code, {
        cwd: root,
        babelrc: false,
        configFile: false,
        plugins: [["htm", { pragma: "element", useNativeSpread: true }]],
      });
      const pragma = `import { element } from ${JSON.stringify(`${root}widgets/shell/html.ts`)};`;
      return { contents: `${pragma}\n${compiled?.code}` };
    });
  },
};

/**
 * One entry and all that it imports, as text.
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} [options]
 */
export async function bundle(entry, options = {}) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    format: "esm",
    target: "es2022",
    plugins: [stylesAsText, compiledTemplates],
    ...options,
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}

/**
 * As small as it gets. Terser finds some 2% more than esbuild alone.
 * @param {string} code
 * @param {boolean} isModule
 */
export async function shrink(code, isModule) {
  const first = await transform(code, { minify: true, target: "es2022" });
  const second = await minify(first.code, {
    module: isModule,
    ecma: 2020,
    compress: {
      passes: 3,
      unsafe_arrows: true,
      pure_getters: true,
      ...(isModule && { reduce_funcs: false }),
    },
    format: { ascii_only: true },
  });
  return second.code ?? "";
}

/**
 * A file for a script tag: ASCII, with no global, and safe to join to other scripts.
 * @param {string} entry
 */
export async function script(entry) {
  const code = await bundle(entry, { format: "iife", mangleProps: INNER_NAMES });
  // Strict mode at the top would spread to whatever an optimiser joins to this.
  return `;${await shrink(code.replace(/^"use strict";/, ""), false)}\n`;
}
