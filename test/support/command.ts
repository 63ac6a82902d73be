import { spawn } from "node:child_process";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { root, scratchFile } from "./files.js";

export const CLI = join(root, "dist/cli.js");

/** Starts a program, and kills it if it outlives the test. */
export function launch(program, args, { input = "", env, cwd } = {}) {
  const child = spawn(program, args, { cwd, env: { ...process.env, ...env } });
  const seen = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      seen[name] += text;
    });
  }
  child.stdin.on("error", () => {}).end(input);
  const ended = new Promise((resolve) =>
    child.on("close", (code, signal) => resolve({ code, signal, ...seen })),
  );
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await ended;
  });
  const printed = (pattern) =>
    new Promise((resolve, reject) => {
      const look = () => pattern.test(seen.stdout) && resolve(pattern.exec(seen.stdout));
      child.stdout.on("data", look);
      look();
      ended.then(({ stderr }) => reject(new Error(`It ended first: ${stderr}`)));
    });
  return { child, seen, ended, printed };
}

export const startCommand = (args, options) => launch(process.execPath, [CLI, ...args], options);

export const movielist = (args, options) => startCommand(args, options).ended;

export const importInto = (path, csv, ...flags) =>
  movielist(["import", scratchFile("films.csv", csv), "--db", path, ...flags]);

/** `movielist serve` in a process of its own. */
export async function serveProcess(path, ...flags) {
  const running = startCommand(["serve", "--db", path, "--port", "0", ...flags]);
  const [url] = await running.printed(/http:\S+/);
  return { ...running, url };
}
