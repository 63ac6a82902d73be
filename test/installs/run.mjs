// npm run test:installs [-- [--next-only] NODE...]. docs/contributing.md says what it covers.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { transformSync } from "esbuild";
import { root } from "../../scripts/run.mjs";
import { tryNext } from "./next.mjs";
import { blockIn, commandIn, installTool, newProject, scratch } from "./project.mjs";

const { values: flags, positionals } = parseArgs({
  options: { "next-only": { type: "boolean" } },
  allowPositionals: true,
});
const NODES = [process.execPath, ...positionals].map((path) => ({
  folder: dirname(path),
  major: Number(/\d+/.exec(execFileSync(path, ["--version"]))),
}));
const newest = NODES.toSorted((a, b) => b.major - a.major)[0];
const IN_A_PROJECT = commandIn("installing.md", "npm install --ignore-scripts");
const FOR_THE_SERVER = commandIn("installing.md", "npm install \\./movielist-\\d");

async function check(name, work) {
  try {
    console.log(`ok      ${name} ${(await work()) ?? ""}`);
  } catch (error) {
    console.log(`FAILED  ${name}\n${error.message}\n${error.stdout ?? ""}`);
    process.exitCode = 1;
  }
}

async function expectWorking(url) {
  assert.match(await (await fetch(url)).text(), /<h1>Follow films/);
  assert.equal((await fetch(`${url}/movies.json?query=rashmon`)).status, 200);
}

/** Where SQLite is not ready, it does what `serve` says. */
async function serveFollowingAdvice({ serving, run }) {
  const advice = await serving("serve", expectWorking).catch(
    ({ message }) => /run: (.*)/.exec(message)?.[1] ?? assert.fail(message),
  );
  if (!advice) return "(serves at once)";
  run(advice);
  await serving("serve", expectWorking);
  return "(serves after its advice)";
}

function pack(folders) {
  const { cwd, run } = newProject(folders);
  run(`git clone --quiet "${root}" clone && cd clone && ${commandIn("installing.md", "npm pack")}`);
  const tarball = join(cwd, "clone", IN_A_PROJECT.replace(/.*\//, ""));
  assert.ok(existsSync(tarball), "The docs name another file.");
  return tarball;
}

async function tryManagers(tarball, tools) {
  for (const { folder, major } of NODES) {
    for (const [name, bin] of Object.entries(tools).filter(
      ([name]) => name !== "npm@12" || major > 20,
    )) {
      await check(`Node ${major}, ${name}`, async () => {
        const project = newProject([bin, folder], tarball);
        // Each build of SQLite takes minutes, so Node 20 tries each of its three cases once.
        const isPlain = name === "npm@12" || (major === 20 && name === "npm@10");
        project.run(
          name === "pnpm"
            ? commandIn("installing.md", "pnpm add")
            : isPlain
              ? FOR_THE_SERVER
              : IN_A_PROJECT,
        );
        assert.equal(
          project.run(`node -p "typeof require('movielist').createClient"`),
          "function\n",
        );
        return serveFollowingAdvice(project);
      });
    }
  }
}

/** Its bundler's binary is an optional package, which a careless install removes. */
function tryVite(tarball) {
  const { write, run } = newProject([newest.folder], tarball);
  run("npm install --save-dev vite");
  write("index.html", '<script type="module" src="/main.js"></script>');
  write("main.js", "");
  run("npx vite build");
  run(IN_A_PROJECT);
  write(
    "main.js",
    `import { mountFollowButton } from "movielist/widgets"; import "movielist/widgets/elements.js";
    mountFollowButton(document.body, { site: "http://localhost", movie: "Ran" });`,
  );
  run("npx vite build");
  assert.match(run("cat dist/assets/*.js"), /customElements\.define/);
}

async function tryProjects(tarball) {
  function projectWith(packages) {
    const project = newProject([newest.folder], tarball);
    project.run(`${packages && `npm install ${packages} && `}${IN_A_PROJECT}`);
    return project;
  }

  await check("the server alone, with no optional package", () => {
    const { cwd, run } = newProject([newest.folder], tarball);
    run(`${FOR_THE_SERVER} --omit=optional`);
    const packages = readdirSync(join(cwd, "node_modules")).filter((name) => !/^[.@]/.test(name));
    const megabytes = Number.parseInt(run("du -sk node_modules"), 10) / 1024;
    assert.ok(packages.length <= 5 && megabytes <= 15, `${packages}, ${megabytes} MB`);
    return `(${packages.length} packages, ${megabytes.toFixed(1)} MB)`;
  });

  for (const version of ["10.11.0", "10", "11"]) {
    await check(`Preact ${version}`, async () => {
      const project = projectWith(`--save-exact preact@${version} jsdom@26`);
      project.write(
        "main.mjs",
        `import { JSDOM } from "jsdom"; import { h, render } from "preact"; import { InterestManager } from "movielist/widgets";
        const { window } = new JSDOM("", { url: "http://localhost/" });
        for (const name of ["window", "document", "location", "CSSStyleSheet", "CustomEvent", "MutationObserver", "AbortController", "getComputedStyle", "ShadowRoot"]) globalThis[name] = window[name];
        globalThis.fetch = async () => new Response("{}", { status: 406 });
        render(h(InterestManager, { site: "http://localhost" }), document.body);
        setTimeout(() => console.log(document.querySelector(".movielist-interests").shadowRoot.textContent), 300);`,
      );
      assert.match(project.run("node main.mjs"), /Log in/);
      return serveFollowingAdvice(project);
    });
  }

  for (const version of ["2", "3"]) {
    await check(`msw ${version}`, async () => {
      const { write, run, serving } = projectWith(`msw@${version}`);
      // The example's stray request is aimed at a server that would answer it.
      await serving("serve", (url) => {
        write(
          "example.mjs",
          transformSync(blockIn("stubs.md", "ts").replace("http://localhost:3000", url), {
            loader: "ts",
          }).code,
        );
        assert.match(run("node example.mjs"), /pass 3\n.*fail 0/);
      });
    });
  }

  await check("Jest's default set-up", () => {
    const { write, run } = projectWith("");
    run("npm install --ignore-scripts jest");
    write(
      "sdk.test.js",
      `const { createClient } = require("movielist");
      test("finds", () => expect(createClient({ site: "http://localhost", fetch: async () => Response.json({ id: 1 }) }).movies.find(1)).resolves.toEqual({ id: 1 }));`,
    );
    run("npx jest");
  });

  for (const msw of newest.major >= 22 ? ["msw@2", "msw@3"] : ["msw@2"]) {
    await check(`the stubs' recipe for Jest, with ${msw}`, () => {
      const { write, run } = projectWith(msw);
      run("npm install --ignore-scripts jest");
      write("stubs.test.mjs", blockIn("stubs.md", "mjs"));
      run(commandIn("stubs.md", "node --experimental-vm-modules"));
    });
  }

  await check("a client generated from /openapi.json", async () => {
    const { write, run, serving } = projectWith("openapi-typescript openapi-fetch typescript@5");
    await serving("demo", (url) => {
      write(
        "main.mts",
        `import createClient from "openapi-fetch"; import type { paths } from "./api.js";
        const { data } = await createClient<paths>({ baseUrl: "${url}" }).GET("/movies.json", { params: { query: { query: "rashmon", limit: 1 } } });
        console.log(data?.[0]?.title);`,
      );
      assert.match(
        run(
          `npx openapi-typescript ${url}/openapi.json -o api.d.ts && npx tsc --strict --module nodenext --target es2022 main.mts && node main.mjs`,
        ),
        /Rashomon/,
      );
    });
  });
}

async function tryFullPackage() {
  const tools = Object.fromEntries(
    ["npm@10", "npm@11", "npm@12", "pnpm"].map((name) => [name, installTool(name)]),
  );
  if (newest.major > 20)
    await check("npm pack under npm 12", () => void pack([tools["npm@12"], newest.folder]));
  else
    console.log(
      "NOT RUN: npm 12 and the sample projects need Node 22 or later. Name one as an argument.",
    );
  const tarball = pack([]);
  await check("an existing Vite project", () => tryVite(tarball));
  if (newest.major > 20) await tryProjects(tarball);
  await tryManagers(tarball, tools);
}

try {
  // The fresh clone has no compiled SQLite, so its server needs Node's own.
  if (newest.major > 20)
    await check(`Node ${newest.major}, a Next app with the client package`, () =>
      tryNext(newest.folder),
    );
  else console.log("NOT RUN: the Next app needs Node 22 or later. Name one as an argument.");
  if (!flags["next-only"]) await tryFullPackage();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
