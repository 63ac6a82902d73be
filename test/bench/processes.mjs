import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { Agent, request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../../scripts/run.mjs";

export const CLI = join(root, "dist/cli.js");

const running = new Set();
const agent = new Agent({ keepAlive: true });
let folder;

export function scratch(name) {
  folder ??= mkdtempSync(join(tmpdir(), "movielist-bench-"));
  return join(folder, name);
}

export function start(program, args, env = {}) {
  const child = spawn(program, args, {
    stdio: ["ignore", "pipe", "inherit"],
    env: { ...process.env, ...env },
  });
  const ended = once(child, "exit").finally(() => running.delete(stop));
  const stop = () => {
    child.kill();
    return ended;
  };
  running.add(stop);
  return { child, ended, stop };
}

/** Starts a Node program that prints its address. */
export async function startListener(...args) {
  const { child, ended, stop } = start(process.execPath, args);
  const [line] = await Promise.race([once(child.stdout, "data"), ended]);
  const url = /http:\S+/.exec(line)?.[0];
  if (!url) throw new Error(`${args[0]} did not start`);
  return { url, line: `${line}`, pid: child.pid, stop };
}

export const serve = (path, ...flags) =>
  startListener(CLI, "serve", "--db", path, "--port", "0", ...flags);

/** One request on a kept connection. A status other than the expected fails the run. */
export async function call(url, { expected = [200], body, ...options } = {}) {
  const [response] = await once(request(url, { agent, ...options }).end(body), "response");
  const bytes = Buffer.concat(await response.toArray());
  if (!expected.includes(response.statusCode))
    throw new Error(`${url}: ${response.statusCode} ${bytes}`);
  return { status: response.statusCode, headers: response.headers, bytes };
}

export async function cleanUp() {
  agent.destroy();
  await Promise.all([...running].map((stop) => stop()));
  if (folder) rmSync(folder, { recursive: true, force: true });
}
