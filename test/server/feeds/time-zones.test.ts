import { describe, expect, onTestFinished, test, vi } from "vitest";
import { replaceChannel } from "../../../server/accounts/channels.js";
import { updateUser } from "../../../server/accounts/users.js";
import { updateChannel } from "../../../server/delivery/channels.js";
import { digestsFor } from "../../../server/news/digest.js";
import { dayOf, startOf } from "../../../server/util/days.js";
import { PASSWORD, startSite } from "../../support/site.js";

const CALIFORNIA = "America/Los_Angeles";
const at = (time) => vi.setSystemTime(new Date(time));

/** Gwen follows Dune, on a server in UTC. */
async function siteWith(on, time_zone) {
  vi.stubEnv("TZ", "UTC");
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => {
    vi.useRealTimers();
    vi.unstubAllEnvs();
  });
  at(Date.parse(on) - 5 * 86_400_000);
  const site = await startSite();
  const user = await site.addUser({ login: "gwen", public: true });
  const movie = await site.addMovie({ title: "Dune", on });
  await site.follow(user, movie);
  const setZone = (time_zone) =>
    site.database.write((db) => updateUser(db, user.id, { time_zone }));
  await setZone(time_zone);
  const headers = await site.cookieOf(user);
  const has = async (path, more) => (await site.get(path, more)).text.includes("Dune");
  const key = user.api_key;
  return {
    site,
    user,
    headers,
    setZone,
    has,
    news: async () => (await site.get("/user/news.json", { key })).json.map(({ kind }) => kind),
    /** The distinct answers of all of her lists to whether they hold the film. */
    lists: async () => [
      ...new Set([
        ...(await Promise.all(
          [".json", ".js", ".atom", ".svg", ".html", ".json?pick=popular", ""].map((end) =>
            has(`/user/${user.id}/notifications${end}`),
          ),
        )),
        await has("/user/notifications.json", { key }),
        await has("/", { headers }),
        await has("/releases", { headers }),
        (await site.get("/user/interests.json?overview=details", { key })).json.films.some(
          ({ next }) => next,
        ),
      ]),
    ],
  };
}

describe("a user's lists", () => {
  test.each([
    ["in California", CALIFORNIA, "2031-01-10", "2031-01-11T08:00Z"],
    ["on a day of 23 hours", CALIFORNIA, "2031-03-09", "2031-03-10T07:00Z"],
    ["on a day of 25 hours", CALIFORNIA, "2031-11-02", "2031-11-03T08:00Z"],
    ["ahead of the server", "Asia/Kathmandu", "2031-01-10", "2031-01-10T18:15Z"],
    ["with no zone", null, "2031-01-10", "2031-01-11T00:00Z"],
  ])("keep a film until their midnight, %s", async (_, zone, day, midnight) => {
    const { lists } = await siteWith(day, zone);
    at(Date.parse(midnight) - 1);
    expect(await lists()).toEqual([true]);
    at(midnight);
    expect(await lists()).toEqual([false]);
  });

  test("follow a change of zone at once, and everyone's list keeps the server's day", async () => {
    const { lists, has, setZone } = await siteWith("2031-01-10", null);
    expect(await has("/releases.js")).toBe(true);
    at("2031-01-10T16:05-08:00");
    expect(await lists()).toEqual([false]);
    await setZone(CALIFORNIA);
    expect(await lists()).toEqual([true]);
    expect(await has("/releases.js")).toBe(false);
  });
});

test.each([
  ["2031-01-10", "2031-01-09", "-08:00", "-08:00"],
  ["2031-03-09", "2031-03-08", "-08:00", "-07:00"],
  ["2031-11-02", "2031-11-01", "-07:00", "-08:00"],
])(
  "a film of %s is out at midnight, and its messages wait for 8:00",
  async (day, eve, before, after) => {
    const { site, user, news } = await siteWith(day, CALIFORNIA);
    const { write, read } = site.database;
    await write((db) => replaceChannel(db, user.id, "email", "gwen@mail.test"));
    const [{ id }] = await site.rows("channels");
    await write((db) => updateChannel(db, id, { started_at: new Date().toISOString() }));
    const due = async () =>
      (await digestsFor(read, await site.rows("channels"))).flatMap(({ entries }) =>
        entries.map(({ kind }) => kind),
      );
    at(`${eve}T16:05${before}`);
    expect(await due()).not.toContain("out");
    at(`${eve}T23:59${before}`);
    expect(await news()).toEqual([]);
    at(`${day}T00:00${before}`);
    expect(await news()).toEqual(["out"]);
    at(`${day}T07:59${after}`);
    expect(await due()).toEqual([]);
    at(`${day}T08:00${after}`);
    expect(await due()).toEqual(["out"]);
  },
);

test.each(["America/Santiago", "America/Havana", "Africa/Cairo", "Australia/Lord_Howe"])(
  "each day of a year in %s starts at its first instant",
  (zone) => {
    for (let date = 1; date <= 365; date++) {
      const day = new Date(Date.UTC(2031, 0, date)).toISOString().slice(0, 10);
      const start = Date.parse(startOf(day, zone));
      expect(dayOf(new Date(start), zone)).toBe(day);
      expect(dayOf(new Date(start - 1), zone) < day, day).toBe(true);
    }
  },
);

test("the account page shows the zone, changes it and refuses an unknown one", async () => {
  const { site, headers } = await siteWith("2031-01-10", CALIFORNIA);
  const save = (time_zone) => site.post("/account/time_zone", { headers, form: { time_zone } });
  expect((await site.get("/account", { headers })).text).toContain(`"${CALIFORNIA}" selected`);
  expect((await save("Europe/Berlin")).text).toContain('"Europe/Berlin" selected');
  expect((await save("Mars/Olympus")).status).toBe(422);
  expect(await site.rows("users")).toMatchObject([{ time_zone: "Europe/Berlin" }]);
});

test.each(["", "Etc/Unknown"])("the sign-up form works with the zone %j", async (time_zone) => {
  const site = await startSite();
  await site.post("/users", { form: { login: "gwen", password: PASSWORD, time_zone } });
  expect(await site.rows("users")).toMatchObject([{ login: "gwen", time_zone: null }]);
});
