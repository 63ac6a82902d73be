import { readFileSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { expect, test } from "vitest";
import { launch } from "../support/command.js";
import { readProjectFile, root } from "../support/files.js";
import { send } from "../support/http.js";
import { installedProject } from "../support/installed.js";

/** Names may be added here, and never taken away. */
const EXPORTS = {
  movielist: {
    values: [
      "MovieListError",
      "createClient",
      "createInterestStore",
      "createLeanClient",
      "createLeanVisitor",
      "createVisitor",
    ],
    types:
      "CallOptions Client ClientOptions CurrentUser ErrorKind FieldError ImportReport Interest Movie MovieFields Person PersonFields PersonInterest Release ReleaseFields Role RoleFields Session User",
  },
  "movielist/widgets": {
    values: [
      "FollowButton",
      "InterestManager",
      "ReleaseBrowser",
      "ReleaseList",
      "mountFollowButton",
      "mountInterestManager",
      "mountReleaseBrowser",
      "mountReleaseList",
      "useInterests",
    ],
    types:
      "FollowButtonOptions InterestManagerOptions Interests ReleaseBrowserOptions ReleaseListOptions",
  },
  "movielist/stubs": { values: ["createStubs"], types: "StubOptions StubState" },
};

test("the package holds what users need, and publint finds nothing", async () => {
  const { files, tarball } = await installedProject();
  expect(new Set(files.map((path) => path.split("/")[0]))).toEqual(
    new Set(["README.md", "demo-pages", "dist", "docs", "package.json"]),
  );
  const { messages } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
  });
  expect(messages).toEqual([]);
});

test("without SQLite, each entry point imports with no side effect, and `serve` says what to install", async () => {
  const { node, write, command } = await installedProject("msw", "preact-render-to-string");
  write(
    "main.js",
    `await import("msw");
    const globals = Reflect.ownKeys(globalThis);
    const names = [];
    for (const entry of ${JSON.stringify(Object.keys(EXPORTS))}) names.push(Object.keys(await import(entry)));
    const { h } = await import("preact");
    const { render } = await import("preact-render-to-string");
    const { InterestManager } = await import("movielist/widgets");
    const markup = render(h(InterestManager, { site: "https://movies.example" }));
    console.log(JSON.stringify([names, markup, Reflect.ownKeys(globalThis).length - globals.length]));`,
  );
  expect(JSON.parse((await node("main.js")).stdout)).toEqual([
    Object.values(EXPORTS).map(({ values }) => values),
    "<div></div>",
    0,
  ]);
  const { stderr } = await node(command, "user", "gwen", "--db", ":memory:");
  // Later versions of Node bring their own.
  if (process.version.startsWith("v20."))
    expect((await node(command, "serve")).stderr).toMatch(
      /^movielist: .*npm install better-sqlite3@12\n$/,
    );
  expect(stderr).toContain("Password can't be blank");
});

test("each entry point has its types, and they catch mistakes", async () => {
  const { write, typeCheck } = await installedProject("msw", "@types/node");
  const imports = Object.entries(EXPORTS).map(
    ([entry, { values, types }]) =>
      `import { ${values} } from "${entry}"; import type { ${types.split(" ")} } from "${entry}";`,
  );
  write(
    "main.ts",
    `${imports.join("\n")}
    const client = createClient({ site: "" });
    const title: string = (await client.movies.find(1)).title;
    // @ts-expect-error
    client.movies.create({ year: 1950 });
    // @ts-expect-error
    client.notifications.destroy(1);
    // @ts-expect-error
    mountInterestManager(document.body, { site: "", texts: { noSuchText: "" } });
    // @ts-expect-error
    createStubs({ site: "" }).state.setToday(new Date());`,
  );
  expect(await typeCheck("--types", "node", "main.ts")).toMatchObject({ code: 0, stdout: "" });
});

test("the installed command runs the demo", async () => {
  const { cwd, command } = await installedProject("better-sqlite3");
  const [printed] = await launch(command, ["demo", "--port", "0"], { cwd }).printed(
    /.*Sample login/s,
  );
  expect(printed).not.toMatch(/\Shttp:/);
  const [site, ...pages] = printed.match(/http:\S+/g);
  const worker = new URL("/mockServiceWorker.js", pages[0]).href;
  for (const url of [
    site,
    `${site}/releases.js`,
    `${site}/widgets/interest-manager.js`,
    worker,
    ...pages,
  ]) {
    expect((await send(url)).status, url).toBe(200);
  }
});

test("its types resolve under node10, node16 and bundler, for import and require", async () => {
  const { tarball } = await installedProject();
  const { code, stdout } = await launch(join(root, "node_modules/.bin/attw"), [
    tarball,
    "--no-definitely-typed",
  ]).ended;
  expect([code, stdout]).toEqual([0, expect.stringContaining("No problems found")]);
});

test("the SDK can be required, by Node and by a loader that knows no ES modules", async () => {
  const { write, node } = await installedProject();
  write(
    "main.cjs",
    `const { createClient, MovieListError } = require("movielist");
    createClient({ site: "http://127.0.0.1:1" }).movies.find("").catch((error) => console.log(error instanceof MovieListError));`,
  );
  for (const flags of [[], ["--no-experimental-require-module"]])
    expect(await node(...flags, "main.cjs")).toMatchObject({ stdout: "true\n" });
});

test("it has no dependency, stays small, and carries the licences of what it bundles", async () => {
  const { cwd, files } = await installedProject();
  const read = (path) => readFileSync(join(cwd, "node_modules/movielist", path));
  expect(JSON.parse(read("package.json")).dependencies).toBeUndefined();
  expect(files.reduce((sum, path) => sum + read(path).length, 0)).toBeLessThan(13_500_000);
  const licences = `${read("dist/THIRD-PARTY-LICENSES.txt")}`;
  for (const name of ["hono", "kysely", "nodemailer", "ical.js", "preact", "htm", "msw"])
    expect(licences).toContain(`=== ${name} `);
});

test("the tags and their events have types, in the DOM and in the JSX of React and Preact", async () => {
  const { write, typeCheck } = await installedProject("react", "@types/react", "csstype");
  write(
    "main.tsx",
    `import type {} from "movielist/widgets";
    document.querySelector("movielist-interests")?.addEventListener("movielist:change", ({ detail }) => detail.interests[0]?.movie_title);
    export const button = <movielist-follow movie="Ran" texts={{ follow: "Folgen" }} />;
    export const group = <movielist-browser role="group" aria-label="Releases" tabIndex={0} onClick={(event) => event.clientX} />;
    const follow = document.createElement("movielist-follow");
    follow.movie = "Alien";
    follow.movieId = 2;
    document.createElement("movielist-interests").posters = true;
    // @ts-expect-error
    export const misspelt = <movielist-follow film="Ran" />;
    // @ts-expect-error
    export const noListener = <movielist-follow onClick={1} />;
    // @ts-expect-error
    export const wrong = <movielist-browser texts={{ noSuchText: "" }} />;`,
  );
  for (const source of ["react", "preact"])
    expect(
      await typeCheck("--jsx", "react-jsx", "--jsxImportSource", source, "main.tsx"),
      source,
    ).toMatchObject({ code: 0, stdout: "" });
});

test("every widget file can be imported on a server", async () => {
  const { files, write, node } = await installedProject();
  const scripts = files.flatMap((path) => /^dist\/(widgets\/.*\.js)$/.exec(path)?.[1] ?? []);
  expect(scripts).toContain("widgets/follow.js");
  write("main.js", scripts.map((path) => `import "movielist/${path}";`).join("\n"));
  expect(await node("main.js")).toMatchObject({ code: 0, stderr: "" });
});

test("an uncaught error prints as a MovieListError, in a few readable lines", async () => {
  const { write, node } = await installedProject();
  const call = `createClient({ site: "http://localhost", fetch: async () => new Response("{}", { status: 404 }) }).movies.find(1);`;
  write("main.js", `import { createClient } from "movielist"; ${call}`);
  write("main.cjs", `const { createClient } = require("movielist"); ${call}`);
  for (const args of [["main.js"], ["--no-experimental-require-module", "main.cjs"]]) {
    const { stderr } = await node(...args);
    expect(stderr).toMatch(/^MovieListError: /m);
    expect(stderr.length, stderr).toBeLessThan(2000);
  }
});

test("the widgets throw the SDK's own MovieListError, under import and require", async () => {
  const { write, node } = await installedProject();
  const attempt = `globalThis.document = { createElement: () => ({ remove() {} }) };
    try { widgets.mountInterestManager({ append() {} }, { site: "ftp://localhost" }); }
    catch (error) { console.log(error instanceof sdk.MovieListError); }`;
  write(
    "main.js",
    `import * as sdk from "movielist"; import * as widgets from "movielist/widgets"; ${attempt}`,
  );
  write(
    "main.cjs",
    `const sdk = require("movielist"), widgets = require("movielist/widgets"); ${attempt}`,
  );
  for (const file of ["main.js", "main.cjs"])
    expect(await node(file), file).toMatchObject({ stdout: "true\n" });
});

test("the lock file names no registry", () => {
  expect(readProjectFile("package-lock.json")).not.toContain('"resolved"');
});
