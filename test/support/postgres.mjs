import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import pg from "pg";
import { findPostgres } from "../../scripts/find-programs.mjs";
import { freePort } from "./ports.mjs";

/** The server trusts loopback. This is in every address so that tests can look for it in the output. */
export const DATABASE_PASSWORD = "sample-secret";

const NOBODY = 65_534;

export async function runSql(address, query, values) {
  const client = new pg.Client(address);
  await client.connect();
  return client.query(query, values).finally(() => client.end());
}

/** A folder for a server that refuses to run as root, and the options to start it with. */
export function serverFolder() {
  const folder = mkdtempSync(join(tmpdir(), "movielist-postgres-"));
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  if (user.uid) chownSync(folder, NOBODY, NOBODY);
  return { folder, options: { ...user, cwd: folder, env: { LC_ALL: "C" } } };
}

/** A PostgreSQL of its own on loopback. Its collation is Turkish, which sorts and folds unlike SQLite. */
export async function startPostgres(...settings) {
  const programs = dirname(realpathSync(findPostgres()));
  const { folder, options } = serverFolder();
  const locale = ["--encoding=UTF8", "--locale=C", "--locale-provider=icu", "--icu-locale=tr"];
  execFileSync(
    join(programs, "initdb"),
    ["-D", folder, "-U", "sample", "-A", "trust", "--no-sync", ...locale],
    options,
  );

  const port = await freePort();
  const flags = [
    "listen_addresses=127.0.0.1",
    `port=${port}`,
    "unix_socket_directories=",
    "max_connections=300",
    ...settings,
  ];
  let server = null;
  function start() {
    server = spawn(
      join(programs, "postgres"),
      ["-D", folder, ...flags.flatMap((flag) => ["-c", flag])],
      { ...options, stdio: ["ignore", "ignore", "pipe"] },
    );
    let log = "";
    return new Promise((resolve, reject) => {
      server.once("exit", () => reject(new Error(`PostgreSQL did not start: ${log}`)));
      server.stderr.on("data", (text) => {
        log = log.slice(-2000) + text;
        if (log.includes("ready to accept connections")) resolve();
      });
    });
  }
  /** With no checkpoint, so the next start has to recover as after a power cut. */
  const crash = async () => server.kill("SIGQUIT") && (await once(server, "exit"));

  await start();
  const address = `postgres://sample:${DATABASE_PASSWORD}@127.0.0.1:${port}/postgres`;
  return {
    address,
    port,
    start,
    crash,
    stop: () => crash().then(() => rmSync(folder, { recursive: true, force: true })),
  };
}

/** Makes an empty database beside the one at `address`, and gives its own address. */
export async function createDatabase(address, options = "") {
  const name = `test_${crypto.randomUUID().replaceAll("-", "")}`;
  await runSql(address, `create database ${name} ${options}`);
  return address.replace(/\w+$/, name);
}
