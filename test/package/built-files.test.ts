import { readdirSync } from "node:fs";
import { SourceMap } from "node:module";
import { join } from "node:path";
import { JSDOM } from "jsdom";
import { expect, onTestFinished, test } from "vitest";
import { readProjectFile, root } from "../support/files.js";
import { startSite } from "../support/site.js";

const WIDGET_FILES = readdirSync(join(root, "dist/widgets")).filter((name) => name.endsWith(".js"));
const MODULES = ["standalone.js", "list-follow.js"];
const SCRIPTS = WIDGET_FILES.filter((name) => !MODULES.includes(name));
const { modules } = JSON.parse(readProjectFile("dist/custom-elements.json"));
const names = (entries) => entries.map(({ name }) => name);

function emptyWindow() {
  const { window } = new JSDOM("", { url: "http://localhost/", runScripts: "outside-only" });
  onTestFinished(() => window.close());
  window.console.warn = () => {};
  return window;
}

test.each(SCRIPTS)("%s is ASCII, adds no global, and can be joined to other scripts", (name) => {
  const code = readProjectFile(`dist/widgets/${name}`);
  expect(code.match(/[^\n -~]/g)).toBeNull();
  const window = emptyWindow();
  const before = Object.keys(window);
  // The assignment would throw if strict mode had spread, and be lost if a comment swallowed it.
  window.eval(`${code}after = 1\n${code}[after++]`);
  expect(Object.keys(window).filter((key) => !before.includes(key))).toEqual(["after"]);
  expect(window.after).toBe(2);
});

test("the scripts that the server writes data into are ASCII, and name no source map", () => {
  expect(readProjectFile("dist/renderers.json")).not.toMatch(/[^ -~]|sourceMappingURL/);
});

/** A word to look up in each script that does not contain the SDK. */
const WORDS = {
  "/widgets/releases.js": '"DOMContentLoaded"',
  "/widgets/list.js": '"readystatechange"',
};

test.each(["/sdk.js", ...WIDGET_FILES.map((name) => `/widgets/${name}`)])(
  "the server sends %s with a source map that leads to the source",
  async (path) => {
    const site = await startSite();
    const { text: code } = await site.get(path);
    const [, link] = /^\/\/# sourceMappingURL=(.*)\n$/m.exec(code);
    const map = JSON.parse((await site.get(new URL(link, site.url + path).pathname)).text);

    const word = WORDS[path] ?? '"Accept"|\\bAccept:';
    const lines = code.slice(0, code.search(word)).split("\n");
    const found = new SourceMap(map).findEntry(lines.length - 1, lines.at(-1).length);
    const source = map.sourcesContent[map.sources.indexOf(found.originalSource)];
    expect(source.split("\n")[found.originalLine]).toMatch(new RegExp(word));
  },
);

test.each(modules)("the manifest has the attributes and properties of $path", (module) => {
  const [{ tagName, attributes, members }] = module.declarations;
  const window = emptyWindow();
  window.eval(readProjectFile(module.path));
  const { observedAttributes, prototype } = window.customElements.get(tagName);
  const properties = Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([, { set }]) => set)
    .map(([name]) => name);
  expect([names(attributes), names(members)]).toEqual([[...observedAttributes], properties]);
});

test("the manifest has the manual's events, custom properties and parts", () => {
  const manual = readProjectFile("docs/embedding.md");
  const firstColumn = (heading) =>
    manual
      .split(`\n| ${heading} |`)[1]
      .split("\n\n")[0]
      .split("\n")
      .slice(1)
      .flatMap((row) => row.split("|")[1]?.match(/(?<=`)[\w:-]+(?=`)/g) ?? []);
  const headings = { events: "Event", cssProperties: "Property", cssParts: "Parts" };
  for (const [kind, heading] of Object.entries(headings)) {
    const listed = modules.flatMap(({ declarations }) => names(declarations[0][kind]));
    expect(new Set(listed)).toEqual(new Set(firstColumn(heading)));
  }
});
