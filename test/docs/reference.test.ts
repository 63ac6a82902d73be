import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { widgets } from "../../locales/en/all-widgets.js";
import { LIMITS, megabytes, RATE_LIMITS } from "../../server/limits/limits.js";
import { readProjectFile, root } from "../support/files.js";

const section = (page, heading) => readProjectFile(page).split(`# ${heading}\n`)[1].split("\n#")[0];

test("the manual's limits are the server's", () => {
  const listed = [...section("docs/limits.md", "Limits").matchAll(/^\| `(\w+)` \| (.+?) \|/gm)].map(
    (row) => row.slice(1),
  );
  const spelled = ([name, value]) => [
    name,
    name.endsWith("Bytes") ? megabytes(value) : value.toLocaleString("en-US"),
  ];
  expect(listed).toEqual(Object.entries(LIMITS).map(spelled));
});

test("the manual's rate limits are the server's", () => {
  const rows = section("docs/limits.md", "Rate limits")
    .replaceAll(",", "")
    .matchAll(/^\| `(\w+)` \| (\d+) \| (\d+) \|/gm);
  expect([...rows].map(([, name, max, minutes]) => [name, +max, +minutes])).toEqual(
    Object.entries(RATE_LIMITS).map(([name, { max, minutes }]) => [name, max, minutes]),
  );
});

test("the manual names every text of the widgets", () => {
  const listed = section("docs/embedding.md", "Texts").match(/(?<= `)\w+(?=`)/g);
  expect(new Set(listed)).toEqual(new Set(Object.keys(widgets)));
});

const pages = readdirSync(join(root, "docs"), { recursive: true }).filter((name) =>
  name.endsWith(".md"),
);

test("the README links to every page", () => {
  const readme = readProjectFile("README.md");
  expect(pages.filter((name) => !readme.includes(`](docs/${name}`))).toEqual([]);
});

test("every link between pages leads to a file and a heading", () => {
  for (const page of ["README.md", ...pages.map((name) => `docs/${name}`)]) {
    for (const [link, file, anchor] of readProjectFile(page).matchAll(
      /\]\((?!http|SITE)([^#)]*)#?([^)]*)\)/g,
    )) {
      const target = file ? join(dirname(page), file) : page;
      expect(existsSync(join(root, target)), `${page}: ${link}`).toBe(true);
      if (!anchor) continue;
      const headings = readProjectFile(target).match(/(?<=^#+ ).*/gm);
      expect(
        headings.map((heading) =>
          heading
            .toLowerCase()
            .replace(/[^\w -]/g, "")
            .replaceAll(" ", "-"),
        ),
        `${page}: ${link}`,
      ).toContain(anchor);
    }
  }
});
