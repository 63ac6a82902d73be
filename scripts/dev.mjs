// Runs the demo, and rebuilds and restarts it after each change. Arguments go to `movielist demo`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, watch } from "node:fs";
import { join } from "node:path";
import { FOLDERS } from "./imports/layout.mjs";
import { root } from "./run.mjs";

/** One save can be several writes, and a checkout is many. */
const DEBOUNCE_MS = 150;
/** Editors' swap and backup files end otherwise. */
const SOURCE_FILE = /\.(tsx?|m?js|css|html|csv)$/;

/** @type {import("node:child_process").ChildProcess | undefined} */
let running;
/** @type {import("node:fs").FSWatcher[]} */
let watchers = [];
/** @type {NodeJS.Timeout | undefined} */
let timer;
/** Each restart begins when the one before has ended. */
let restarts = Promise.resolve();
let isStopping = false;

/** @param {string[]} args */
const node = (...args) => spawn(process.execPath, args, { cwd: root, stdio: "inherit" });

async function stopDemo() {
  // Its port is free only once it has gone.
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
 * On Linux, Node's recursive watch follows each file, and loses one that an editor replaces.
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

/** Watches afresh each time, since folders come and go. */
function watchAndRestart() {
  unwatch();
  for (const folder of Object.keys(FOLDERS)) watchFolder(join(root, folder));
  restarts = restarts.then(restart);
}

/** @param {string} name a file, or with no dot in it most likely a folder */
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
