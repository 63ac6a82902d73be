import { execSync, spawn } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, join } from "node:path";
import { root } from "../../scripts/run.mjs";

export const scratch = mkdtempSync(join(tmpdir(), "movielist-installs-"));

export const readDoc = (name) => readFileSync(join(root, "docs", name), "utf8");

/** The first thing in a page's code that starts like this, to its end. */
export const commandIn = (page, start) =>
  new RegExp(`(?<=^|\`)${start}[^\`\n]*`, "m").exec(readDoc(page))[0];

export const blockIn = (page, language) =>
  new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "s").exec(readDoc(page))[1];

/** Without what `npm run` adds, which is meant for this project. */
const CLEAN = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_/.test(name)),
);

/** An empty project, in which commands find the given folders' programs first. */
export function newProject(folders, ...files) {
  const cwd = mkdtempSync(join(scratch, "project-"));
  const env = {
    ...CLEAN,
    NEXT_TELEMETRY_DISABLED: "1",
    PATH: [...folders, process.env.PATH].join(delimiter),
  };
  const write = (name, text) => writeFileSync(join(cwd, name), text);
  write("package.json", '{ "private": true }');
  for (const file of files) copyFileSync(file, join(cwd, basename(file)));
  const run = (command) => execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" });

  /** Starts Node, and runs `work` with the first address that it prints. Rejects with its errors. */
  async function listening(args, work) {
    const child = spawn("node", args, { cwd, env });
    const complaint = child.stderr.toArray().then((chunks) => chunks.join(""));
    const address = new Promise((resolve) => {
      child.stdout.on("data", (chunk) => {
        const [url] = /http:\S+/.exec(chunk) ?? [];
        if (url) resolve(url);
      });
    });
    const url = await Promise.race([
      address,
      complaint.then((text) => Promise.reject(new Error(text))),
    ]);
    try {
      await work(url);
    } finally {
      child.kill();
    }
    if (await complaint) throw new Error(await complaint);
  }

  /** Runs `work` with the address of the installed command. */
  const serving = (command, work) =>
    listening(["node_modules/movielist/dist/cli.js", command, "--port", "0"], work);
  return { cwd, write, run, listening, serving };
}

/** Installs a package manager, and gives the folder of its commands. */
export function installTool(name) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  execSync(`npm install --prefix . --force ${name}`, { cwd: folder, env: CLEAN, stdio: "pipe" });
  return join(folder, "node_modules/.bin");
}
