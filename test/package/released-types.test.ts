import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { releasedFolder, VERSIONS } from "../release/releases.js";
import { installedProject } from "../support/installed.js";

/** What today's types promise beyond the released ones. */
const TODAY = `import { createClient, type MovieListClient, MovieListError } from "movielist";
type IsAny<T> = 0 extends 1 & T ? true : false;
const client: MovieListClient = createClient({ site: "https://movies.example" });
client.movies.page().catch((error: unknown) => {
  if (!(error instanceof MovieListError) || !error.candidates || !error.list) return;
  const isAny: IsAny<(typeof error.candidates)[0] | (typeof error.list)[0]> = false;
  const title: string = error.candidates[0].title;
  return [isAny, title, client.interests.add(error.candidates[0])];
});`;

/** A project with today's package installed, and each release's program (1.0 has none) in a folder. */
async function upgradedProject() {
  const { cwd, typeCheck, write } = await installedProject(
    "msw",
    "react",
    "@types/react",
    "csstype",
  );
  const files = VERSIONS.slice(1).flatMap((version) => {
    cpSync(join(releasedFolder(version), "program"), join(cwd, version), { recursive: true });
    return readdirSync(join(cwd, version)).map((name) => join(version, name));
  });
  write("today.ts", TODAY);
  files.push("today.ts");
  const flags = ["--skipLibCheck", "--jsx", "react-jsx", "--jsxImportSource"];
  return { cwd, check: (jsx) => typeCheck(...flags, jsx, ...files) };
}

// Where this fails, change the types and not the program: a new field is optional, and a union stays.
test("programs that were written for released versions still type-check", async () => {
  const { check } = await upgradedProject();
  for (const jsx of ["preact", "react"])
    expect(await check(jsx), jsx).toMatchObject({ code: 0, stdout: "" });
});

/** What is replaced in the declarations, by what, and the error that the program then gets. */
const BREAKS = [
  [/interface Person\b[^{]*\{/, "$& born_on: string;", /^1\.1.records\.ts.*'born_on'/m],
  [/interface Client\b[^{]*\{/, "$& reviews(): void;", /^1\.1.mocks\.ts.*'reviews'/m],
  [/"withdrawn"/, '$& | "delayed"', /^1\.1.reading\.ts.*"delayed"/m],
  [/api_key:/, "api_key?:", /^1\.1.reading\.ts.*'Session'/m],
  [/function createClient\(/, "$&name: string, ", /^1\.1.calls\.ts.*Expected 2 arguments/m],
  [/clearFaults\(/, "$&all: boolean", /^1\.1.stubs\.ts.*Expected 1 arguments/m],
  [/"movielist-follow"/, '"movielist-button"', /^1\.1.tags\.tsx.*'movielist-follow'/m],
  [/interface Overview\b[^{]*\{/, "$& total: number;", /^1\.2.records\.ts.*'total'/m],
  [/interface LeanVisitor\b[^{]*\{/, "$& signUp(): void;", /^1\.2.mocks\.ts.*'signUp'/m],
  [/interface Interests\b[^{]*\{/, "$& reload(): void;", /^1\.2.mocks\.ts.*'reload'/m],
  [/\| "progress"/, '$& | "expired"', /^1\.2.reading\.ts.*"expired"/m],
  [/has_alerts\?:/, "alerts?:", /^1\.2.reading\.ts.*'has_alerts'/m],
  [/hasNext:/, "hasMore:", /^1\.2.reading\.ts.*'hasNext'/m],
  [/setMail\?\(/, "$&from: string, ", /^1\.2.stubs\.ts.*Expected 2 arguments/m],
  [/hintEmail:/, "emailHint:", /^1\.2.widgets\.ts.*'hintEmail'/m],
];

test("those programs notice each kind of break", async () => {
  const { cwd, check } = await upgradedProject();
  const types = join(cwd, "node_modules/movielist/dist/types");
  for (const name of readdirSync(types, { recursive: true })) {
    if (!name.endsWith(".d.ts")) continue;
    let text = readFileSync(join(types, name), "utf8");
    for (const [old, broken] of BREAKS) text = text.replace(new RegExp(old, "g"), broken);
    writeFileSync(join(types, name), text);
  }
  const { stdout } = await check("preact");
  for (const [, , error] of BREAKS) expect.soft(stdout).toMatch(error);
});
