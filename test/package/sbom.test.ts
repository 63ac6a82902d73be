import { readdirSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bundle } from "../../scripts/bundle.mjs";
import { launch } from "../support/command.js";
import { readProjectFile, root } from "../support/files.js";
import { serve } from "../support/http.js";
import { installedProject } from "../support/installed.js";

const text = readProjectFile("dist/sbom.cdx.json");
const { components, metadata } = JSON.parse(text);
const lock = JSON.parse(readProjectFile("package-lock.json")).packages;
const built = readdirSync(join(root, "dist"), { recursive: true });

const idOf = ({ name, version }) => `${name}@${version}`;
const listedIn = (name) =>
  components.filter(({ properties }) => properties.some(({ value }) => value === name)).map(idOf);

/** Where a bundle is not minified, a comment names the source of each piece. */
const sourcesOf = (code) => code.match(/(?<=^ *\/\/ )node_modules\/\S+$/gm) ?? [];

function lockedLibraries(sources) {
  const folders = sources.flatMap(
    (path) => /node_modules\/(.*node_modules\/)?(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const nameOf = (folder) => folder.split("node_modules/").at(-1);
  return [...new Set(folders.map((folder) => `${nameOf(folder)}@${lock[folder].version}`))];
}

test("the SBOM lists the libraries in the server's files, and no others", () => {
  const sources = built
    .filter((name) => /^(cli|worker).*\.js$/.test(name))
    .flatMap((name) => sourcesOf(readProjectFile(`dist/${name}`)));
  expect(listedIn("server")).toContainEqual(expect.stringMatching(/^hono@/));
  expect(listedIn("server").sort()).toEqual(lockedLibraries(sources).sort());
});

test("the SBOM lists the libraries in the browser's files, and no others", async () => {
  const sources = [
    ...built
      .filter((name) => name.endsWith(".js.map"))
      .flatMap((name) => JSON.parse(readProjectFile(`dist/${name}`)).sources),
    ...["sdk.js", "widgets.js", "stubs.js"].flatMap((name) =>
      sourcesOf(readProjectFile(`dist/${name}`)),
    ),
    // As shipped, it is minified and has no map.
    ...sourcesOf(await bundle("demo-pages/stubs.ts")),
  ];
  expect(listedIn("browser")).toContainEqual(expect.stringMatching(/^preact@/));
  expect(listedIn("browser").sort()).toEqual(lockedLibraries(sources).sort());
});

test("each library has its package URL, and the licence that the notices give", () => {
  const notices = readProjectFile("dist/THIRD-PARTY-LICENSES.txt").match(/^=== .* ===$/gm);
  expect(
    components.map(
      ({ name, version, licenses }) => `=== ${name} ${version} (${licenses[0].expression}) ===`,
    ),
  ).toEqual(notices);
  for (const each of [metadata.component, ...components]) {
    expect(each.purl).toMatch(/^pkg:npm\/[^@]+@[^@]+$/);
    expect(decodeURIComponent(each.purl)).toBe(`pkg:npm/${idOf(each)}`);
  }
  expect(metadata.component.version).toBe(lock[""].version);
});

test("neither the SBOM nor the lockfile tells when or where it was made", () => {
  expect(text).not.toMatch(/:\/\/|node_modules|timestamp|serialNumber/);
  expect(Object.keys(lock).filter((folder) => lock[folder].resolved)).toEqual([]);
});

test("after the manual's script, npm audit asks about exactly these libraries", async () => {
  const { cwd, write, node } = await installedProject();
  write("sbom-lock.mjs", /^```js\n(.*?)^```/ms.exec(readProjectFile("docs/security.md"))[1]);
  expect(await node("sbom-lock.mjs")).toMatchObject({ code: 0, stderr: "" });

  let asked = {};
  const registry = await serve(async (incoming, outgoing) => {
    asked = JSON.parse(gunzipSync(Buffer.concat(await incoming.toArray())));
    outgoing.end("{}");
  });
  const audit = ["audit", "--prefix", "movielist-audit", "--registry", registry];
  const env = { npm_config_update_notifier: "false", npm_config_noproxy: "127.0.0.1" };
  expect(await launch("npm", audit, { cwd, env }).ended).toMatchObject({ code: 0 });
  const ids = Object.entries(asked).flatMap(([name, versions]) =>
    versions.map((version) => idOf({ name, version })),
  );
  expect(ids.sort()).toEqual(components.map(idOf).sort());
});
