import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { root } from "../../scripts/run.mjs";

const SOURCE = `
  import { createApp } from "./server/app.ts";
  import { openSqlite } from "./server/database/sqlite/open.ts";
  import { routeSpecs } from "./server/http/route-specs.ts";
  import { siteAt } from "./server/http/site.ts";
  const database = await openSqlite(":memory:");
  export default routeSpecs(createApp(siteAt("http://localhost"), { database }));
  await database.close();`;

/** Returns the paths of the server's GET routes that need no login, from its own route table. */
export async function publicPaths() {
  // The server finds its files relative to dist/.
  const outfile = join(root, "dist/route-table.mjs");
  const stdin = { contents: SOURCE, resolveDir: root };
  await build({
    stdin,
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
  });
  const { default: specs } = await import(pathToFileURL(outfile)).finally(() => rmSync(outfile));
  return [...specs].flatMap(([route, { right }]) =>
    route.startsWith("GET ") && !right ? route.slice("GET ".length) : [],
  );
}
