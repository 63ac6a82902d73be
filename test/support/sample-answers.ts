// Each released format has a database of samples, and the responses that its own release returned
// from it. Neither is ever generated again.
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { parseCalendar } from "./calendar.js";
import { fixture } from "./files.js";
import { send } from "./http.js";

/** Releases 1.0 and 1.1 named a format as it is stored. */
const inWords = (event) => ({
  ...event,
  ...(event.summary && {
    summary: event.summary.replace("(theater", "(In cinemas").replace("(dvd", "(DVD and Blu-ray"),
  }),
});

/** The server at `url`, running on a format's samples, responds as that format's release did, and accepts writes. */
export async function expectSamplesWhole(url, format) {
  const {
    sample_key: key,
    answers,
    calendar,
    events,
  } = JSON.parse(readFileSync(fixture(`format-${format}.json`), "utf8"));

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
}
