import { chmod, copyFile, mkdir, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import {
  BROWSER_MODULE,
  bundle,
  bundleWithMap,
  dist,
  minifiedStyles,
  SCRIPT,
  sharedSdk,
  UNSHADOWED,
} from "./bundle.mjs";
import { bundleServer } from "./bundle-server.mjs";
import { writeDeclarations } from "./declarations.mjs";
import { manifest } from "./manifest.mjs";
import { root } from "./run.mjs";
import { brotli, reportSizes } from "./sizes.mjs";

/** @typedef {import("esbuild").BuildOptions} BuildOptions */

// The renderers have no source maps, because the server inserts data into them.
const renderers = {
  inline: await bundle("widgets/release-list/inline-entry.ts", SCRIPT),
  credited: await bundle("widgets/release-list/credited-entry.ts", SCRIPT),
  rich: await bundle("widgets/release-list/rich-entry.ts", SCRIPT),
  published: await bundle("widgets/release-list/published-entry.ts", SCRIPT),
  look: await bundle("widgets/release-list/look-entry.ts", SCRIPT),
  publishedLook: await bundle("widgets/release-list/published-look-entry.ts", SCRIPT),
};
const withRenderers = { define: { RELEASE_RENDERERS: JSON.stringify(renderers) } };

/**
 * The modules that programs import. They are not minified, because users' bundlers do that.
 * @type {[name: string, entry: string, options: BuildOptions][]}
 */
const MODULES = [
  ["sdk.js", "sdk/index.ts", {}],
  ["widgets.js", "widgets/index.ts", { packages: "external", plugins: [sharedSdk] }],
  // The stubs hold every language's messages, which would be unreadable as escape sequences.
  [
    "stubs.js",
    "server-stubs/index.ts",
    { packages: "external", charset: "utf8", ...withRenderers },
  ],
];

/**
 * The scripts that other sites' pages load from the server.
 * @type {typeof MODULES}
 */
const EMBEDS = [
  ["browser/sdk.js", "sdk/index.ts", BROWSER_MODULE],
  ["widgets/standalone.js", "widgets/standalone.ts", BROWSER_MODULE],
  ["widgets/releases.js", "widgets/release-list/static-entry.ts", SCRIPT],
  ["widgets/list.js", "widgets/list-element/entry.ts", { ...SCRIPT, ...UNSHADOWED }],
  ["widgets/list-follow.js", "widgets/list-element/following.tsx", { minify: true, ...UNSHADOWED }],
  ["widgets/elements.js", "widgets/elements-entry.ts", SCRIPT],
  ["widgets/follow.js", "widgets/follow-button/entry.ts", SCRIPT],
  ["widgets/interest-manager.js", "widgets/interest-manager/entry.ts", SCRIPT],
  ["widgets/release-browser.js", "widgets/release-browser/entry.ts", SCRIPT],
];

/** @type {Record<string, string>} */
const files = {
  ...(await bundleServer()),
  "cjs/package.json": '{ "type": "commonjs", "sideEffects": false }\n',
  "custom-elements.json": JSON.stringify(manifest, null, 2),
  "renderers.json": JSON.stringify(renderers),
  "assets/pages.css": await minifiedStyles(join(root, "server/http/pages.css")),
  "assets/frame.css": await minifiedStyles(join(root, "server/embeds/frame.css")),
  "assets/frame.js": await bundle("server/embeds/frame-script.ts", SCRIPT),
  "assets/embed.js": await bundle("server/embeds/embed-script.ts", SCRIPT),
  "assets/hand-over.js": await bundle("server/login/hand-over-script.ts", SCRIPT),
  "assets/time-zone.js": await bundle("server/account-settings/time-zone-script.ts", SCRIPT),
  "demo/stubs.js": await bundle("demo-pages/stubs.ts", { minify: true, ...withRenderers }),
};
for (const [name, entry, options] of EMBEDS) {
  Object.assign(files, await bundleWithMap(name, entry, options));
}
for (const [name, entry, options] of MODULES) {
  files[name] = await bundle(entry, options);
  files[`cjs/${name}`] = await bundle(entry, { ...options, format: "cjs", platform: "node" });
}

// dist/ is removed only after bundling, so that a syntax error leaves the last build in place.
await rm(dist, { recursive: true, force: true });
for (const [name, text] of Object.entries(files)) {
  const path = join(dist, name);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, text);
  // Maximum Brotli compression is too slow to run per request, so these files are precompressed.
  if (EMBEDS.some(([embed]) => embed === name)) await writeFile(`${path}.br`, brotli(text));
}
await chmod(join(dist, "cli.js"), 0o755);
const worker = createRequire(import.meta.url).resolve("msw/mockServiceWorker.js");
await copyFile(worker, join(dist, "demo/mockServiceWorker.js"));

// `npm run dev` needs no declarations, and must not stop for a type error or an exceeded budget.
if (process.argv.includes("--no-checks")) process.exit();

if (!(await writeDeclarations())) process.exitCode = 1;

// zlib's output varies slightly between Node versions, which must not fail a user's install.
if (!(await reportSizes()) && process.env.npm_lifecycle_event !== "prepare") process.exitCode = 1;
