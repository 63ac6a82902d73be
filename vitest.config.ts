import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

// West of UTC, where a day read as an instant shows as the day before.
process.env.TZ = "America/Los_Angeles";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Each file may run a browser beside it.
    maxWorkers: Math.min(availableParallelism(), 4),
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 10_000, interval: 25 } },
  },
});
