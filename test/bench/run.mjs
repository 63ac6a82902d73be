// npm run bench [-- PART...]. docs/figures.md has the method.

import { cpus, totalmem } from "node:os";
import { measureBusy } from "./busy.mjs";
import { measureDue } from "./due.mjs";
import { measureFollowers } from "./followers.mjs";
import { measureImport, measureImportMemory } from "./import.mjs";
import { measureMail } from "./mail.mjs";
import { measureNginx, measurePair } from "./nginx.mjs";
import { measureOutbox } from "./outbox.mjs";
import { measurePage } from "./page.mjs";
import { measurePostgres } from "./postgres.mjs";
import { cleanUp } from "./processes.mjs";
import { measureReleaseList } from "./release-list.mjs";
import { measureRoutes } from "./routes.mjs";
import { measureMixed, measureScale } from "./scale.mjs";
import { measureSdk } from "./sdk.mjs";
import { measureSearch } from "./search.mjs";
import { measureSync } from "./sync.mjs";
import { measureThroughput } from "./throughput.mjs";
import { measureUploads } from "./uploads.mjs";

const PARTS = {
  sdk: measureSdk,
  throughput: measureThroughput,
  list: measureReleaseList,
  page: measurePage,
  search: measureSearch,
  import: measureImport,
  memory: measureImportMemory,
  sync: measureSync,
  followers: measureFollowers,
  scale: measureScale,
  routes: measureRoutes,
  busy: measureBusy,
  uploads: measureUploads,
  mixed: measureMixed,
  postgres: measurePostgres,
  due: measureDue,
  mail: measureMail,
  outbox: measureOutbox,
  nginx: measureNginx,
  pair: measurePair,
};

const asked = process.argv.slice(2);
if (!asked.every((name) => Object.hasOwn(PARTS, name))) {
  console.error(`The parts are: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(1);
}

const gigabytes = Math.round(totalmem() / 2 ** 30);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${gigabytes} GB`);
try {
  for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
    console.log(`\n${name}`);
    await PARTS[name]();
  }
} finally {
  await cleanUp();
}
