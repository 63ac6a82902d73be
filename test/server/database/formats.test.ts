import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseCalendar } from "../../support/calendar.js";
import { serveProcess } from "../../support/command.js";
import { fixture, SCHEMA_VERSIONS, scratchFile } from "../../support/files.js";
import { send } from "../../support/http.js";

// Each released format has a database of samples, and the answers that its own release gave from it.
// Neither is ever made again.

/** Releases 1.0 and 1.1 named a format as it is stored. */
const inWords = (event) => ({
  ...event,
  ...(event.summary && {
    summary: event.summary.replace("(theater", "(In cinemas").replace("(dvd", "(DVD and Blu-ray"),
  }),
});

test.each(SCHEMA_VERSIONS)("a database of format %s opens whole", async (format) => {
  const {
    sample_key: key,
    answers,
    calendar,
    events,
  } = JSON.parse(readFileSync(fixture(`format-${format}.json`), "utf8"));
  const { url } = await serveProcess(
    scratchFile("old.db", readFileSync(fixture(`format-${format}.db`))),
  );

  for (const [path, answer] of Object.entries(answers))
    expect((await send(url + path, { key })).json, path).toMatchObject(answer);
  expect(parseCalendar((await send(url + calendar)).text).events).toMatchObject(
    events.map(inWords),
  );

  const post = (path, more) => send(url + path, { method: "POST", ...more });
  const admin = await post("/session.json", {
    json: { login: "sample-admin", password: "sample-password" },
  });
  expect(
    (await post("/movies.json", { key: admin.json.api_key, json: { title: "Ran" } })).status,
  ).toBe(201);
  expect(
    (await post("/user/interests.json", { key, form: { movie_title: "rashomon" } })).status,
  ).toBe(201);
});
