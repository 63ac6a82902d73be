import { chmod, copyFile, cp, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import { transform } from "esbuild";
import { bundle, script, shrink } from "./bundle.mjs";
import { bundleServer } from "./bundle-server.mjs";
import { root, run } from "./run.mjs";

/** @param {string} code */
const brotli = (code) =>
  brotliCompressSync(code, { params: { [constants.BROTLI_PARAM_QUALITY]: 11 } });

const dist = join(root, "dist");

const renderers = {
  inline: await script("widgets/release-list/inline-entry.ts"),
  credited: await script("widgets/release-list/credited-entry.ts"),
  rich: await script("widgets/release-list/rich-entry.ts"),
  published: await script("widgets/release-list/published-entry.ts"),
};
const withRenderer = { define: { RELEASE_RENDERERS: JSON.stringify(renderers) } };
/** @param {string} path */
const styles = async (path) =>
  (await transform(await readFile(join(root, path), "utf8"), { loader: "css", minify: true })).code;

/** @type {import("esbuild").BuildOptions} */
const commonJs = { format: "cjs", platform: "node", packages: "external" };

const files = {
  "sdk.js": await shrink(await bundle("sdk/index.ts"), true),
  "widgets.js": await bundle("widgets/index.ts", { packages: "external" }),
  "stubs.js": await bundle("server-stubs/index.ts", { packages: "external", ...withRenderer }),
  "cjs/package.json": '{ "type": "commonjs", "sideEffects": false }\n',
  "cjs/sdk.js": await bundle("sdk/index.ts", commonJs),
  "cjs/widgets.js": await bundle("widgets/index.ts", commonJs),
  "cjs/stubs.js": await bundle("server-stubs/index.ts", { ...commonJs, ...withRenderer }),
  ...(await bundleServer()),
  "renderers.json": JSON.stringify(renderers),
  "widgets/follow.js": await script("widgets/follow-button/entry.ts"),
  "widgets/releases.js": await script("widgets/release-list/static-entry.ts"),
  "widgets/interest-manager.js": await script("widgets/interest-manager/entry.ts"),
  "widgets/release-browser.js": await script("widgets/release-browser/entry.ts"),
  "assets/pages.css": await styles("server/http/pages.css"),
  "assets/frame.css": await styles("server/browse/frame.css"),
  "assets/frame.js": await script("server/browse/frame-script.ts"),
  "assets/embed.js": await script("server/browse/embed-script.ts"),
  "assets/hand-over.js": await script("server/accounts/hand-over-script.ts"),
  "demo/stubs.js": await bundle("demo-pages/stubs.ts", { minify: true, ...withRenderer }),
};
// Not before now, so that a syntax error leaves the last build in place.
await rm(dist, { recursive: true, force: true });
for (const [name, text] of Object.entries(files)) {
  await mkdir(dirname(join(dist, name)), { recursive: true });
  await writeFile(join(dist, name), text);
}
// The best Brotli is too slow to run for a request, so the server sends these as they are.
for (const widget of /** @type {const} */ ([
  "releases",
  "interest-manager",
  "release-browser",
  "follow",
])) {
  await writeFile(join(dist, `widgets/${widget}.js.br`), brotli(files[`widgets/${widget}.js`]));
}
await writeFile(join(dist, "sdk.js.br"), brotli(files["sdk.js"]));
await chmod(join(dist, "cli.js"), 0o755);
const worker = createRequire(import.meta.url).resolve("msw/mockServiceWorker.js");
await copyFile(worker, join(dist, "demo/mockServiceWorker.js"));

// `npm run dev` and the quick tests need no declarations, and go on despite a type error or a size.
if (process.argv.includes("--no-checks")) process.exit();

if (!run("npx", "tsc", "--project", "tsconfig.types.json")) process.exitCode = 1;
await copyFile(join(root, "widgets/tags.d.ts"), join(dist, "types/widgets/tags.d.ts"));
// Beside another package.json, the same declarations describe the CommonJS files.
await cp(join(dist, "types"), join(dist, "cjs/types"), { recursive: true });

/** @type {[name: string, code: string, gzipBytes: number][]} */
const budgets = [
  ["/releases.js, empty", renderers.inline.replace("RELEASE_LIST", '{"rows":[]}'), 1088],
  ["static release list", files["widgets/releases.js"], 1792],
  ["interest manager", files["widgets/interest-manager.js"], 17_408],
  ["release browser", files["widgets/release-browser.js"], 17_408],
  ["follow button", files["widgets/follow.js"], 12_288],
  ["SDK", files["sdk.js"], 4096],
];
// On standard error, since `npm pack --json` runs this and owns standard output.
console.error("Built dist/. Bytes at Brotli 11, and at gzip -9 with their budget:");
for (const [name, code, budget] of budgets) {
  const size = gzipSync(code, { level: 9 }).length;
  const columns = [brotli(code).length, size].map((bytes) => `${bytes}`.padStart(7)).join("");
  console.error(
    `  ${name.padEnd(22)}${columns} of ${budget}${size > budget ? ": OVER BUDGET" : ""}`,
  );
  // Another Node's zlib packs a little differently, which must not fail someone's install.
  if (size > budget && process.env.npm_lifecycle_event !== "prepare") process.exitCode = 1;
}
