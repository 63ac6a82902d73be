import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import { build } from "esbuild";
import { dist } from "./bundle.mjs";

/** @param {string} code */
export const brotli = (code) =>
  brotliCompressSync(code, { params: { [constants.BROTLI_PARAM_QUALITY]: 11 } });

/** @param {string} name */
const built = (name) => readFile(join(dist, name), "utf8");

/** Returns the code that a user's bundler ships for a program that only calls the API. */
async function shippedClient() {
  const { outputFiles } = await build({
    stdin: {
      contents: 'export { createClient, MovieListError } from "./sdk.js";',
      resolveDir: dist,
    },
    bundle: true,
    format: "esm",
    minify: true,
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}

const EMPTY_LOOK = {
  look: "posters",
  language: "en",
  emptyText: "No release is announced yet.",
  rows: [],
  statesEndAt: 1_798_761_600_000,
};

/** Prints the sizes of the bundles in dist/, and returns whether all are within their budgets. */
export async function reportSizes() {
  const { inline, look } = JSON.parse(await built("renderers.json"));
  /** @type {[name: string, code: string, gzipBytes: number][]} */
  const budgets = [
    ["/releases.js, empty", inline.replace("RELEASE_LIST", '{"rows":[]}'), 1280],
    ["with a look, empty", look.replace("RELEASE_LIST", JSON.stringify(EMPTY_LOOK)), 4096],
    ["static release list", await built("widgets/releases.js"), 1792],
    ["list element", await built("widgets/list.js"), 7168],
    ["its code for following", await built("widgets/list-follow.js"), 26_624],
    ["SDK's client", await shippedClient(), 5632],
    ["follow button", await built("widgets/follow.js"), 28_672],
    ["release browser", await built("widgets/release-browser.js"), 29_696],
    ["interest manager", await built("widgets/interest-manager.js"), 35_840],
    ["all four elements", await built("widgets/elements.js"), 49_152],
  ];
  // Printed to standard error, because `npm pack --json` runs this and needs standard output.
  console.error("Built dist/. Bytes at Brotli 11, and at gzip -9 with their budget:");
  let allFit = true;
  for (const [name, code, budget] of budgets) {
    const size = gzipSync(code, { level: 9 }).length;
    const columns = [brotli(code).length, size].map((bytes) => `${bytes}`.padStart(7)).join("");
    console.error(
      `  ${name.padEnd(22)}${columns} of ${budget}${size > budget ? ": OVER BUDGET" : ""}`,
    );
    allFit &&= size <= budget;
  }
  return allFit;
}
