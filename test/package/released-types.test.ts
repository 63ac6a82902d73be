import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fixture } from "../support/files.js";
import { installedProject } from "../support/installed.js";

const PROGRAM = fixture("release-1.1/program");

/** A project that was written for 1.1, and has installed today's package. */
async function upgradedProject() {
  const { cwd, typeCheck } = await installedProject("msw", "react", "@types/react", "csstype");
  cpSync(PROGRAM, cwd, { recursive: true });
  const flags = ["--skipLibCheck", "--jsx", "react-jsx", "--jsxImportSource"];
  return { cwd, check: (jsx) => typeCheck(...flags, jsx, ...readdirSync(PROGRAM)) };
}

// Where this fails, change the types and not the program: a new field is optional, and a union stays.
test("a program that was written for 1.1 still type-checks", async () => {
  const { check } = await upgradedProject();
  for (const jsx of ["preact", "react"])
    expect(await check(jsx), jsx).toMatchObject({ code: 0, stdout: "" });
});

/** What is replaced in the declarations, by what, and the error that the program then gets. */
const BREAKS = [
  [/interface Person\b[^{]*\{/, "$& born_on: string;", /^records\.ts.*'born_on'/m],
  [/interface Client\b[^{]*\{/, "$& reviews(): void;", /^mocks\.ts.*'reviews'/m],
  [/"withdrawn"/, '$& | "delayed"', /^reading\.ts.*"delayed"/m],
  [/api_key:/, "api_key?:", /^reading\.ts.*'Session'/m],
  [/function createClient\(/, "$&name: string, ", /^calls\.ts.*Expected 2 arguments/m],
  [/clearFaults\(/, "$&all: boolean", /^stubs\.ts.*Expected 1 arguments/m],
  [/"movielist-follow"/, '"movielist-button"', /^tags\.tsx.*'movielist-follow'/m],
];

test("that program notices each kind of break", async () => {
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
