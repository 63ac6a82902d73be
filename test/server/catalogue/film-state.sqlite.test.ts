import { expect, test } from "vitest";
import * as de from "../../../locales/de/index.js";
import * as en from "../../../locales/en/index.js";
import { filmState } from "../../../protocol/releases/film-state.js";
import { addDays } from "../../../protocol/util/days.js";

const TODAY = "2026-12-24";

const film = (year, releases) => ({
  year,
  releases: releases.map(([days, format]) => ({ released_on: addDays(TODAY, days), format })),
});

test.each([
  ["In cinemas now", 2026, [[0, "theater"]]],
  [
    "In cinemas now",
    2026,
    [
      [30, "digital"],
      [-10, "theater"],
    ],
  ],
  [
    "In cinemas now",
    2026,
    [
      [-3, "theater"],
      [-3, "digital"],
    ],
  ],
  ["In cinemas now", null, [[-41, "theater"]]],
  ["In cinemas now", 1950, [[0, "theater"]]],
  [
    "Out now",
    2026,
    [
      [-35, "theater"],
      [-2, "digital"],
    ],
  ],
  ["Out now", 1950, [[-2, "dvd"]]],
  ["Tomorrow", 2026, [[1, "theater"]]],
  ["In 2 days", 2026, [[2, "theater"]]],
  ["In 13 days", 2027, [[13, "theater"]]],
  [
    "In 3 weeks",
    2026,
    [
      [-100, "theater"],
      [21, "digital"],
    ],
  ],
  ["In 2 months", 2027, [[63, "theater"]]],
  ["In 2 years", 2029, [[740, "theater"]]],
  ["Out since 2026", 2026, [[-42, "theater"]]],
  [
    "Out since 2024",
    2023,
    [
      [-1000, "theater"],
      [-300, "dvd"],
    ],
  ],
  ["Out since 2023", 2023, []],
  ["Out since 1950", 1950, [[-1, "theater"]]],
  ["No date announced", 2026, []],
  ["No date announced", null, []],
])("%s: a film of %s with %j", (text, year, releases) => {
  expect(filmState(film(year, releases), TODAY, "en", en.states).text).toBe(text);
});

test("last year's film with no date here may still get one, until the summer", () => {
  const kindOn = (day) => filmState(film(2026, []), day, "en", en.states).kind;
  expect([kindOn("2027-02-01"), kindOn("2027-08-01")]).toEqual(["undated", "out"]);
});

test("it is worded in the reader's language", () => {
  expect(filmState(film(2027, [[21, "theater"]]), TODAY, "de", de.states)).toEqual({
    kind: "coming",
    day: "2027-01-14",
    text: "In 3 Wochen",
  });
});
