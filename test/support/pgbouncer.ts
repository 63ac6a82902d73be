import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { findPgBouncer } from "../../scripts/find-programs.mjs";
import { freePort } from "./ports.mjs";
import { serverFolder } from "./postgres.mjs";

export const lacksPgBouncer = !findPgBouncer() && process.env.CI !== "true";

/** A PgBouncer in front of a database until the test ends. Gives the address through it. */
export async function startPgBouncer(address, settings) {
  const url = new URL(address);
  const { folder, options } = serverFolder();
  const port = await freePort();
  const all = {
    listen_addr: "127.0.0.1",
    listen_port: port,
    unix_socket_dir: "",
    auth_type: "trust",
    auth_file: "users",
    ...settings,
  };
  const lines = Object.entries(all).map(([name, value]) => `${name} = ${value}\n`);
  writeFileSync(join(folder, "users"), `"${url.username}" ""\n`);
  writeFileSync(
    join(folder, "pgbouncer.ini"),
    `[databases]\n* = host=127.0.0.1 port=${url.port}\n[pgbouncer]\n${lines.join("")}`,
  );
  const pooler = spawn(findPgBouncer(), ["pgbouncer.ini"], options);
  onTestFinished(async () => {
    if (pooler.kill("SIGKILL")) await once(pooler, "exit");
    rmSync(folder, { recursive: true, force: true });
  });
  let log = "";
  await new Promise((resolve, reject) => {
    pooler.once("exit", () => reject(new Error(`PgBouncer did not start: ${log}`)));
    pooler.stderr.on("data", (text) => {
      log = log.slice(-2000) + text;
      if (log.includes("process up")) resolve();
    });
  });
  url.port = port;
  return url.href;
}
