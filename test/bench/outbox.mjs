import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { root } from "../../scripts/run.mjs";
import { createDatabase, runSql, startPostgres } from "../support/postgres.mjs";
import { inTurns, median, report, timed } from "./figures.mjs";
import { scratch } from "./processes.mjs";

/** No command only picks a message, so this part calls the server's own code. */
async function importOutbox() {
  const outfile = join(root, "node_modules/.cache/bench-outbox.mjs");
  const contents = ["delivery/outbox", "database/open", "database/records"]
    .map((name) => `export * from "./server/${name}.js";`)
    .join("");
  await build({
    stdin: { contents, resolveDir: root },
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
  });
  return import(pathToFileURL(outfile));
}

/** Picks the next message from outboxes of two sizes, in which all priorities wait and a fifth have failed. */
export async function measureOutbox() {
  const { openDatabase, insertRows, queueHeads } = await importOutbox();
  const postgres = await startPostgres("fsync=off");
  const locations = {
    SQLite: (count) => scratch(`outbox-${count}.db`),
    PostgreSQL: () => createDatabase(postgres.address),
  };
  try {
    for (const [name, locate] of Object.entries(locations)) {
      const [picks, databases] = [{}, []];
      for (const count of [10_000, 100_000]) {
        const location = await locate(count);
        const database = await openDatabase(location);
        databases.push(database);
        const rows = Array.from({ length: count }, (_, n) => ({
          kind: "news",
          transport: "email",
          priority: n % 4,
          has_failed: Number(n % 5 === 0),
          due_at: n % 3 ? "2000" : "2999",
        }));
        await database.write((db) => insertRows(db, "outbox", rows));
        if (name === "PostgreSQL") await runSql(location, "analyze outbox");
        picks[count] = () => timed(() => queueHeads(database.read, "email", [1, 2, 3, 4]));
      }
      const [small, large] = Object.values(await inTurns(500, picks)).map(median);
      report(`next message of 100,000 / of 10,000, ${name}`, large / small, {
        most: 1.2,
        detail: `${large.toFixed(2)} ms`,
      });
      for (const database of databases) await database.close();
    }
  } finally {
    await postgres.stop();
  }
}
