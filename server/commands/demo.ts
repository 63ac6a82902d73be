import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DEMO_PAGES } from "../demo/pages.js";
import { SAMPLE_ADMINISTRATOR, SAMPLE_USER } from "../demo/sample.js";
import { startDemo } from "../demo/start.js";
import { type Command, numberFlag, PORT_FLAG, runUntilStopped, withDatabase } from "./command.js";
import { API_FLAG, hasTmdbToken, tmdbClient } from "./tmdb-flags.js";

export const demo: Command = {
  summary: "run a server with sample data, and sample pages on the next port",
  flags: { port: PORT_FLAG, "tmdb-api": API_FLAG },
  async run(invocation) {
    const port = numberFlag(invocation, "port", 0, 65_534);
    const tmdb = hasTmdbToken() ? tmdbClient(invocation, "tmdb-api") : undefined;
    // The database is a file rather than in memory, because an import from the browser opens it
    // again in a worker process.
    const folder = mkdtempSync(join(tmpdir(), "movielist-demo-"));
    await withDatabase(join(folder, "demo.db"), async (database) => {
      const { server, pages } = await startDemo(database, port, tmdb);
      const stopped = runUntilStopped(server, pages);
      const links = [
        ["MovieList", server.url],
        ...Object.entries(DEMO_PAGES).map(([file, label]) => [label, `${pages.url}/${file}`]),
      ];
      const width = Math.max(...links.map(([label = ""]) => label.length));
      const lines = links.map(([label = "", url]) => `  ${label.padEnd(width)}  ${url}`);
      const data = tmdb ? "is coming from TMDB" : "is a sample";
      console.log(
        `\nThe demo is running. Its data ${data}, and is gone when it stops.\n\n` +
          `${lines.join("\n")}\n\n` +
          `Sample login: ${SAMPLE_USER.login}, password: ${SAMPLE_USER.password}\n` +
          `Sample administrator: ${SAMPLE_ADMINISTRATOR}, with the same password\n`,
      );
      await stopped;
    }).finally(() => rmSync(folder, { recursive: true, force: true }));
  },
};
