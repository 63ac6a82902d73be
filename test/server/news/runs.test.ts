import { expect, onTestFinished, test, vi } from "vitest";
import { differences } from "../../../protocol/news/differences.js";
import { oncePerRun } from "../../../protocol/news/repeated-news.js";
import { withoutTimes } from "../../../protocol/releases/runs.js";
import { dropOldNews, enqueueDueNews } from "../../../server/news/due.js";
import { ANN, startMailSite } from "../../support/mail-site.js";
import { sendQueued } from "../../support/outbox.js";
import { inDays } from "../../support/site.js";

const showing = (id, day, note) => ({
  id,
  movie_id: 1,
  format: "theater",
  region: null,
  released_on: `2090-01-0${day}`,
  note,
});
const RUN = [showing(1, 2, "18:00"), showing(2, 3, "17:30, 20:00"), showing(3, 4, null)];
const known = (releases, today) =>
  releases.map((release) => ({ ...release, isOut: release.released_on < today }));
const newsOn = (today, before, after) =>
  oncePerRun(differences(known(before, today), after, today), after).map(
    ({ kind, release }) => `${kind} ${release.released_on}`,
  );

test("a run is announced, comes out and is withdrawn once", () => {
  expect(newsOn("2090-01-01", [], RUN)).toEqual(["announced 2090-01-02"]);
  expect(RUN.map(({ released_on }) => newsOn(released_on, RUN, RUN))).toEqual([
    ["out 2090-01-02"],
    [],
    [],
  ]);
  expect(newsOn("2090-01-01", RUN, [])).toEqual(["withdrawn 2090-01-02"]);
});

test("a gap or another kind of release starts a new run", () => {
  const releases = [showing(1, 2, "limited"), showing(2, 3, null), showing(3, 5, null)];
  expect(newsOn("2090-01-01", [], releases)).toHaveLength(3);
});

test.each([
  ["Film Club, 19:30", "Film Club"],
  ["7.30 pm · subtitled", "subtitled"],
  ["70mm", "70mm"],
])("%s is %s without its times", (note, rest) => {
  expect(withoutTimes(note)).toBe(rest);
});

test("a run sends one mail, also once its first day is long past", async () => {
  const { site, smtp, mailer, addReader } = await startMailSite();
  const { id: movie_id } = await site.addMovie({ title: "Ikiru" });
  const days = Array.from({ length: 16 }, (_, index) => inDays(index + 1));
  for (const [index, released_on] of days.slice(0, 4).entries())
    await site.addRelease({ movie_id, released_on, note: `1${index}:30` });
  await site.follow(await addReader(ANN), { id: movie_id });
  onTestFinished(() => void vi.useRealTimers());
  for (const day of days) {
    vi.useFakeTimers({ toFake: ["Date"], now: new Date(`${day}T12:00`) });
    await dropOldNews(site.database);
    await enqueueDueNews(site.database, new AbortController().signal);
    await sendQueued(site.database, { siteUrl: site.url, mailer });
  }
  expect(smtp.mails.map(({ subject }) => subject)).toEqual(["Ikiru is in cinemas today (10:30)"]);
});
