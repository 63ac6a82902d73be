import { transform } from "esbuild";
import { expect, test } from "vitest";
import { importInto, movielist } from "../support/command.js";
import { installedProject } from "../support/installed.js";
import { blocksIn } from "../support/manual.js";
import { inDays, newDatabase, startSite } from "../support/site.js";

/** A page's examples, as one program. */
const programIn = (page) => blocksIn(page, "ts").join("\n");

async function sampleSite() {
  const site = await startSite();
  await site.addMovie({ title: "Rashomon", year: 1950, on: inDays(3) });
  await site.addPerson({ name: "Akira Kurosawa" });
  await movielist(["user", "sample", "--admin", "--db", site.path], { input: "sample-password" });
  return site;
}

async function run(program) {
  const { write, node } = await installedProject("msw");
  write("example.js", (await transform(program, { loader: "ts" })).code);
  return node("example.js");
}

test("the TypeScript examples pass the type checker", async () => {
  const { write, typeCheck } = await installedProject("msw", "@types/node");
  const files = ["README.md", "docs/sdk.md", "docs/stubs.md", "docs/embedding.md"].map(
    (page, n) => {
      expect(programIn(page), page).toContain("import");
      write(`${n}.ts`, programIn(page));
      return `${n}.ts`;
    },
  );
  expect(await typeCheck("--types", "node", ...files)).toMatchObject({ code: 0, stdout: "" });
});

test.each([
  ["README.md", `[ '${inDays(3)} Rashomon' ]\n`],
  [
    "docs/sdk.md",
    `${inDays(3)} Rashomon\n1 coming up\nIkiru\nok\nMovie title fits no movie\nmovie_title\n`,
  ],
])("the examples of %s run against the server", async (page, stdout) => {
  const { url } = await sampleSite();
  const program = programIn(page).replace(/site: "[^"]*"/, `site: "${url}"`);
  expect(await run(program)).toMatchObject({ code: 0, stdout, stderr: "" });
});

test("the stubs' example passes", async () => {
  expect(await run(programIn("docs/stubs.md"))).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/pass 3\n.*fail 0/),
  });
});

test("the guide to testing a page passes", async () => {
  const { write, node } = await installedProject("msw", "vitest", "jsdom");
  write("page.test.js", blocksIn("docs/guides/testing.md", "js")[0]);
  expect(await node("node_modules/vitest/vitest.mjs", "run")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("1 passed"),
  });
});

test("the server answers the HTTP examples as printed", async () => {
  const site = await sampleSite();
  const key = await site.addKey(1, "api");
  const readHead = (head) => {
    const [first, ...lines] = head.split("\n");
    return [first.split(" "), lines.map((line) => line.split(/: (.*)/, 2))];
  };
  for (const example of blocksIn("docs/http-api.md", "http")) {
    const [[requestHead, body], [answerHead, answerBody]] = example
      .split(/\n\n(?=\d{3} )/)
      .map((half) => half.split("\n\n"));
    const [[method, path], headers] = readHead(requestHead.replace("KEY", key));
    const [[status], answerHeaders] = readHead(answerHead);
    const answer = await site.get(path, { method, body, headers: Object.fromEntries(headers) });
    const shown = JSON.parse(answer.text, (field, value) =>
      field.endsWith("_at") ? undefined : field === "api_key" ? "…" : value,
    );
    expect([answer.status, shown], example).toEqual([Number(status), JSON.parse(answerBody)]);
    for (const [name, value] of answerHeaders)
      expect(answer.headers[name.toLowerCase()]).toBe(value);
  }
});

test("the import example prints what the page says", async () => {
  const [[csv], [session]] = [
    blocksIn("docs/catalogue.md", "csv"),
    blocksIn("docs/catalogue.md", "console"),
  ];
  const { stdout } = await importInto((await newDatabase()).path, csv);
  expect(`$ movielist import films.csv\n${stdout}`).toBe(session);
});
