import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { findProblems } from "../../scripts/imports/problems.mjs";
import { launch } from "../support/command.js";
import { root, scratchFolder } from "../support/files.js";

function projectWith(files) {
  const project = scratchFolder();
  for (const [path, code] of Object.entries(files)) {
    mkdirSync(dirname(join(project, path)), { recursive: true });
    writeFileSync(join(project, path), code);
  }
  return project;
}

const problemsIn = (files) => findProblems(projectWith(files)).flatMap((text) => text.split("\n"));

const check = (files) =>
  launch(process.execPath, [join(root, "scripts/imports/check.mjs"), projectWith(files)]).ended;

test("the command fails on a problem, and names it", async () => {
  expect(await check({ "sdk/a.ts": 'import "ky";' })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("sdk/a.ts imports ky"),
  });
});

test("imports that follow the layout pass", async () => {
  const result = await check({
    "protocol/types.ts": '// import "msw";\nexport const text = \'import "msw"\';',
    "sdk/client.ts": 'import "../protocol/types.js";',
    "widgets/index.ts": 'import "preact/hooks"; import "../sdk/index.js"; import "./a.css";',
    "sdk/index.ts": 'import "./client.js";',
    "server-stubs/index.ts": 'import "msw/node";',
    "server/cli.ts": 'import "./commands/serve.js";',
    "server/commands/serve.ts": 'import "../database/open.js"; import "@hono/node-server";',
    "server/database/open.ts": 'import "./sqlite/open.js";',
    "server/database/sqlite/open.ts": 'import "better-sqlite3"; import "../schema.js";',
    "server/database/schema.ts": "",
    "test/any.test.ts": 'import "../server/database/sqlite/open.js";',
  });
  expect(result).toMatchObject({ code: 0, stderr: "" });
});

test.each([
  'import { a } from "./a.js";',
  'import type { A } from "./a.js";',
  'export type { A } from "./a.js";',
  'export * from "./a";',
  'type A = import("./a.js").A;',
  'const load = () => import("./a.js");',
])("a circle of files fails, closed by %s", (code) => {
  expect(problemsIn({ "sdk/a.ts": 'import "./b.js";', "sdk/b.ts": code })).toContain(
    "A circle: sdk/a.ts -> sdk/b.ts -> sdk/a.ts",
  );
});

test("a circle of folders fails, though no file is in one", () => {
  const problems = problemsIn({
    "widgets/account/a.ts": 'import "../shell/b.js";',
    "widgets/account/d.ts": "",
    "widgets/shell/b.ts": "",
    "widgets/shell/deep/c.ts": 'import "../../account/d.js";',
  });
  expect(problems).toEqual([
    "A circle: widgets/account/ -> widgets/shell/ -> widgets/account/",
    "  widgets/account/a.ts imports widgets/shell/b.ts",
    "  widgets/shell/deep/c.ts imports widgets/account/d.ts",
  ]);
});

test.each([
  ["server/http/a.ts", "../feeds/b.js", "that is in a higher row"],
  ["server/importing/a.ts", "../interests/b.js", "that is in a higher row"],
  ["server/util/days.ts", "../database/b.js", "that is in a higher row"],
  ["server/feeds/a.ts", "../../sdk/b.js", "server/ may import only server/, protocol/, locales/"],
  ["server/feeds/a.ts", "movielist/stubs", "only demo-pages/ may"],
  ["server/feeds/a.ts", "../database/sqlite/b.js", "only server/database/ may"],
  ["server/cli.ts", "./database/postgres/b.js", "only server/database/ may"],
  ["server/cli.ts", "better-sqlite3", "only server/database/ may"],
  ["protocol/a.ts", "node:fs", "protocol/ may import no package"],
  [
    "widgets/a.ts",
    "../sdk/transport.js",
    "widgets/ may import only widgets/, sdk/index.ts, sdk/store/, protocol/, locales/",
  ],
  ["sdk/a.ts", "ky", "sdk/ may import no package"],
  ["server-stubs/a.ts", "hono", "server-stubs/ may import only msw"],
])("%s may not import %s", (file, specifier, rule) => {
  expect(problemsIn({ [file]: `import type { B } from "${specifier}";` })).toEqual([
    expect.stringMatching(`^${file} imports .*: ${rule}$`),
  ]);
});

test("a folder or a loose file that the layout does not list fails", () => {
  const files = { "common/a.ts": "", "server/extras/a.ts": "", "server/loose.ts": "" };
  expect(problemsIn(files)).toEqual(
    Object.keys(files).map((file) => `${file} has no place in the layout`),
  );
});
