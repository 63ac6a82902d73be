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
// Tests stay on loopback, and parsing these certificates would slow each command that they start.
delete process.env.NODE_EXTRA_CA_CERTS;

/** Only these files may start a browser. */
const BROWSER = ["test/widgets/**/*.test.ts", "test/**/*.browser.test.ts"];

const POSTGRES_ONLY = "test/postgres/**/*.test.ts";
const SQLITE_ONLY = "test/**/*.sqlite.test.ts";
const BOTH_DATABASES = [
  "test/server/**/*.test.ts",
  "test/server-stubs/{contract,*drift,lookups}.test.ts",
];

const withoutBrowser = {
  name: "without a browser",
  enforce: "pre" as const,
  resolveId(name: string) {
    if (name !== "playwright-core") return;
    throw new Error("This test needs a browser, so its file's name must end in .browser.test.ts.");
  },
};

// `--mode full` adds PostgreSQL, Firefox, WebKit, and the cases that test/support/full-run.ts holds back.
export default defineConfig(({ mode }) => {
  const isFull = mode === "full";

  // The projects don't extend the root, or its `maxWorkers` would win over the command line's.
  const shared = {
    // Importing the server takes longer than most files' tests, so a worker imports it once for
    // all of its files. The four options after this one undo what a test does to globals.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    setupFiles: ["test/support/restore-globals.ts"],
    provide: { isFull },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 10_000, interval: 25 } },
  };
  const node = {
    ...shared,
    name: "node",
    include: ["test/**/*.test.ts"],
    exclude: [...BROWSER, POSTGRES_ONLY],
  };
  const browser = {
    ...shared,
    name: "browser",
    include: BROWSER,
    globalSetup: "test/support/shared-chromium.ts",
  };
  const postgres = {
    ...shared,
    name: "postgres",
    include: [POSTGRES_ONLY, ...BOTH_DATABASES],
    exclude: [...BROWSER, SQLITE_ONLY],
    globalSetup: "test/support/shared-postgres.ts",
    // The long runs are done once, on SQLite.
    provide: { isFull: false },
  };
  const usesPostgres = isFull && (findPostgres() || process.env.CI === "true");

  return {
    test: {
      // The extra worker fills the time that others spend waiting for retries and mail servers.
      // The cap is there because each worker may run a browser.
      maxWorkers: Math.min(availableParallelism() + 1, 4),
      projects: [
        { test: node, plugins: [withoutBrowser] },
        { test: browser },
        ...(usesPostgres ? [{ test: postgres }] : []),
      ],
    },
  };
});
