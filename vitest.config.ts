import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { findPostgres } from "./scripts/find-programs.mjs";

// West of UTC, where a day read as an instant shows as the day before.
process.env.TZ = "America/Los_Angeles";
// With a real token, the demo under test would call the real TMDB.
delete process.env.TMDB_TOKEN;
// Nor may a test send real mail, or open a real database.
delete process.env.SMTP_URL;
delete process.env.MOVIELIST_DB;

/** Only these may start a browser. */
const BROWSER = ["test/widgets/**/*.test.ts", "test/**/*.browser.test.ts"];

/** These install the package, run the command many times, or fill large databases. */
const SLOW = [
  "test/package/**/*.test.ts",
  "test/docs/examples.test.ts",
  "test/sqlite/*.test.ts",
  "test/server/*/{admin,busy,ended-access,relay,news-histories,upgraded-news,uploads,login,overlaps,properties,races,reader-work,publish,real-files,commands,faults,import-command,import-preview,limits,permissions}.test.ts",
  "test/server/*/{sync*,*lookups,delivery}.test.ts",
  "test/server-stubs/*drift.test.ts",
];

/** The server's suite and the contract suite run again on PostgreSQL, but for the tests of SQLite's files and of no database. */
const ON_POSTGRES = [
  "test/{server,postgres}/**/*.test.ts",
  "test/server-stubs/{contract,drift,search-drift,lookups}.test.ts",
];
const NOT_ON_POSTGRES = [
  "test/server/*/{faults,film-state,formats,gzipped-body,reader-work,table-files}.test.ts",
];

const withoutBrowser = {
  name: "without a browser",
  enforce: "pre" as const,
  resolveId(name: string) {
    if (name !== "playwright-core") return;
    throw new Error("This test needs a browser, so its file's name must end in .browser.test.ts.");
  },
};

// The projects don't extend the root, or its `maxWorkers` would win over the command line's.
const project = (name: string, include: string[], exclude: string[] = []) => ({
  name,
  include,
  exclude,
  testTimeout: 60_000,
  hookTimeout: 60_000,
  expect: { requireAssertions: true, poll: { timeout: 10_000, interval: 25 } },
});

export default defineConfig({
  test: {
    // Each file may run a browser beside it.
    maxWorkers: Math.min(availableParallelism(), 4),
    projects: [
      {
        test: project("quick", ["test/**/*.test.ts"], [...BROWSER, ...SLOW, "test/postgres/*"]),
        plugins: [withoutBrowser],
      },
      { test: project("slow", SLOW, BROWSER) },
      {
        test: {
          ...project("browser", BROWSER),
          globalSetup: "test/support/chromium-features.ts",
          // On a busy machine a real browser now and then drops a click. The report marks a second try.
          retry: process.env.CI === "true" ? 1 : 0,
        },
      },
      ...(findPostgres() || process.env.CI === "true"
        ? [
            {
              test: {
                ...project("postgres", ON_POSTGRES, [...BROWSER, ...NOT_ON_POSTGRES]),
                globalSetup: "test/support/shared-postgres.ts",
              },
            },
          ]
        : []),
    ],
  },
});
