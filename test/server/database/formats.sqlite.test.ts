import { readFileSync } from "node:fs";
import { test } from "vitest";
import { serveProcess } from "../../support/command.js";
import { fixture, SCHEMA_VERSIONS, scratchFile } from "../../support/files.js";
import { expectSamplesWhole } from "../../support/sample-answers.js";

test.each(SCHEMA_VERSIONS)("a database of format %s opens whole", async (format) => {
  const { url } = await serveProcess(
    scratchFile("old.db", readFileSync(fixture(`format-${format}.db`))),
  );
  await expectSamplesWhole(url, format);
});
