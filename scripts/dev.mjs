// Runs the demo, and rebuilds and restarts it after each change. Arguments go to `movielist demo`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, watch } from "node:fs";
import { join } from "node:path";
import { FOLDERS } from "./imports/layout.mjs";
import { root } from "./run.mjs";

/** One save can cause several writes, and a checkout causes many. */
const DEBOUNCE_MS = 150;
/** Excludes editors' swap and backup files, which have other extensions. */
const SOURCE_FILE = /\.(tsx?|m?js|css|html|csv)$/;

/** @type {import("node:child_process").ChildProcess | undefined} */
let running;
/** @type {import("node:fs").FSWatcher[]} */
let watchers = [];
/** @type {NodeJS.Timeout | undefined} */
let timer;
/** Serializes restarts: each begins after the previous one has finished. */
let restarts = Promise.resolve();
let isStopping = false;

/** @param {string[]} args */
const node = (...args) => spawn(process.execPath, args, { cwd: root, stdio: "inherit" });

async function stopDemo() {
  // The demo's port is free only after its process has exited.
  if (running?.kill()) await once(running, "exit");
}

async function restart() {
  if (isStopping) return;
  const [exitCode] = await once(node("scripts/build.mjs", "--no-checks"), "exit");
  if (isStopping) return;
  if (exitCode !== 0) return console.error("The build failed. Waiting for a change.");
  await stopDemo();
  running = node("dist/cli.js", "demo", ...process.argv.slice(2));
  running.on("exit", (code) => code && console.error("The demo failed. Waiting for a change."));
}

/**
 * Watches each folder separately. On Linux, Node's recursive watch tracks individual files, and
 * loses a file when an editor replaces it.
 * @param {string} folder
 */
function watchFolder(folder) {
  watchers.push(watch(folder, (_event, name) => onChange(name ?? "")));
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) watchFolder(join(folder, entry.name));
  }
}

function unwatch() {
  clearTimeout(timer);
  for (const watcher of watchers) watcher.close();
  watchers = [];
}

/** Recreates the watchers on every restart, because folders may have been added or removed. */
function watchAndRestart() {
  unwatch();
  for (const folder of Object.keys(FOLDERS)) watchFolder(join(root, folder));
  restarts = restarts.then(restart);
}

/** @param {string} name the changed file, or most likely a folder if the name has no dot */
function onChange(name) {
  if (name.includes(".") && !SOURCE_FILE.test(name)) return;
  clearTimeout(timer);
  timer = setTimeout(watchAndRestart, DEBOUNCE_MS);
}

function stop() {
  isStopping = true;
  unwatch();
  restarts = restarts.then(stopDemo);
}

process.on("SIGINT", stop).on("SIGTERM", stop);
watchAndRestart();
