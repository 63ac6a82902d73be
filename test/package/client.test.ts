import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { publint } from "publint";
import { expect, test } from "vitest";
import { readProjectFile, root } from "../support/files.js";
import { installedClientProject } from "../support/installed.js";

const full = JSON.parse(readProjectFile("package.json"));
const WIDGET_SCRIPTS = readdirSync(join(root, "dist/widgets"))
  .filter((name) => name.endsWith(".js") && name !== "list-follow.js")
  .map((name) => `widgets/${name}`);

const readInstalled = (cwd, path) => readFileSync(join(cwd, "node_modules/movielist", path));

test("the client package is under 3 MB, and has no server, command, script or dependency", async () => {
  const { cwd, files, tarball } = await installedClientProject();
  expect(basename(tarball)).toBe(`movielist-client-${full.version}.tgz`);
  const size = files.reduce((sum, path) => sum + readInstalled(cwd, path).length, 0);
  expect(size).toBeLessThan(3_000_000);
  expect(files.filter((path) => /^dist\/(cli|worker|assets|demo)/.test(path))).toEqual([]);

  const client = JSON.parse(readInstalled(cwd, "package.json"));
  expect(Object.keys(client).filter((field) => /^bin$|scripts|dependencies$/i.test(field))).toEqual(
    ["peerDependencies"],
  );
  const { name, version, exports, typesVersions, peerDependencies, peerDependenciesMeta } = full;
  expect(client).toMatchObject({
    name,
    version,
    exports,
    typesVersions,
    peerDependencies,
    peerDependenciesMeta,
  });
  const { messages } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
  });
  expect(messages).toEqual([]);
});

test("every entry point of the client package loads, with import and with require", async () => {
  const { cwd, write, node } = await installedClientProject("msw");
  const print =
    "console.log(typeof sdk.createClient, typeof widgets.FollowButton, typeof stubs.createStubs);";
  write(
    "main.js",
    `import * as sdk from "movielist"; import * as widgets from "movielist/widgets"; import * as stubs from "movielist/stubs";
    ${WIDGET_SCRIPTS.map((path) => `import "movielist/${path}";`).join("\n")} ${print}`,
  );
  write(
    "main.cjs",
    `const sdk = require("movielist"), widgets = require("movielist/widgets"), stubs = require("movielist/stubs"); ${print}`,
  );
  const loaded = { stdout: "function function function\n", stderr: "" };
  expect(await node("main.js")).toMatchObject(loaded);
  expect(await node("main.cjs")).toMatchObject(loaded);
  for (const path of WIDGET_SCRIPTS)
    expect(`${readInstalled(cwd, `dist/${path}`)}`.includes("sourceMappingURL"), path).toBe(false);
});

// The other files here test the full package's modules and types, which this extends to the client's.
test("the client package has the full package's modules and types, byte for byte", async () => {
  const { cwd } = await installedClientProject();
  const shared = readdirSync(join(root, "dist"), { recursive: true })
    .filter((path) => /\.d\.ts$|^cjs\/[^/]+\.js(on)?$|^(sdk|widgets|stubs)\.js$/.test(path))
    .map((path) => `dist/${path}`);
  expect(shared).toContain("dist/cjs/types/sdk/index.d.ts");
  const differs = (path) => !readInstalled(cwd, path).equals(readFileSync(join(root, path)));
  expect(shared.filter(differs)).toEqual([]);
});

test("the client package has the licences of exactly the libraries that it bundles", async () => {
  const { cwd } = await installedClientProject();
  const sources = [
    ...WIDGET_SCRIPTS.flatMap((path) => JSON.parse(readProjectFile(`dist/${path}.map`)).sources),
    ...["sdk.js", "widgets.js", "stubs.js"].flatMap(
      (name) => readProjectFile(`dist/${name}`).match(/^\/\/ node_modules\/.*/gm) ?? [],
    ),
  ];
  const bundled = sources.flatMap(
    (path) => /node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [],
  );
  expect(bundled).toContain("preact");
  const notices = `${readInstalled(cwd, "dist/THIRD-PARTY-LICENSES.txt")}`;
  expect(new Set(notices.match(/(?<=^=== )\S+/gm))).toEqual(new Set(bundled));
});

test("the build keeps only the declarations that an entry point reaches", () => {
  const types = readdirSync(join(root, "dist/types"), { recursive: true });
  // The widgets' text names are typed by the English catalogue.
  expect(types).toContain("locales/en/widgets.d.ts");
  expect(types).not.toContain("locales/de");
  expect(types).not.toContain("server-stubs/routes");
});
