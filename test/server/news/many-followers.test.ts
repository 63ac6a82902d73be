import { expect, test, vi } from "vitest";
import { saveServerRegions } from "../../../server/catalogue/regions.js";
import { createRelease } from "../../../server/catalogue/release-changes.js";
import { channels } from "../../../server/delivery/channels.js";
import { digestsFor } from "../../../server/news/digest.js";
import { addFollowers, firstSync, syncFilm, WRITES } from "../../support/many-followers.js";
import { inDays, newDatabase } from "../../support/site.js";

async function withFollowers(count) {
  const stored = await newDatabase();
  const { read, write } = stored.database;
  await write((db) => addFollowers(db, count));
  return {
    ...stored,
    write,
    setUser: (id, changes) =>
      write((db) => db.updateTable("users").set(changes).where("id", "=", id).execute()),
    usersWithNews: async () =>
      (await digestsFor(read, await channels(read).execute())).map(
        ({ channel }) => channel.user_id,
      ),
    /** Runs a write, and returns the number of its statements and of the rows that they returned. */
    async costOf(work) {
      const cost = { statements: 0, rows: 0 };
      const counter = {
        transformQuery: ({ node }) => node,
        async transformResult({ result }) {
          cost.statements++;
          cost.rows += result.rows.length;
          return result;
        },
      };
      await write((db) => work(db.withPlugin(counter)));
      return cost;
    },
  };
}

test.each(Object.keys(WRITES))(
  "%s makes the same queries for 2 and 600 followers",
  async (name) => {
    const few = await (await withFollowers(2)).costOf(WRITES[name]);
    expect(few.statements).toBeGreaterThan(0);
    expect(await (await withFollowers(600)).costOf(WRITES[name])).toEqual(few);
  },
);

test("the first sync after an upgrade stores all its dates as known in one statement", async () => {
  const { write, rows, usersWithNews } = await withFollowers(4);
  const changedRows = [];
  const recorder = {
    transformQuery: ({ node }) => node,
    async transformResult({ result }) {
      changedRows.push(Number(result.numAffectedRows ?? 0));
      return result;
    },
  };
  await write((db) => firstSync(db.withPlugin(recorder), 5, ["FR", "GB"]));
  expect(changedRows.filter((count) => count > 3)).toEqual([20]);
  expect((await rows("known_dates")).filter(({ format }) => format === "tv")).toHaveLength(20);
  expect(await usersWithNews()).toEqual([]);
});

test("a date that is no news is known by each follower's region and time zone", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2031-03-10T12:00:00Z") });
  const { write, rows, setUser } = await withFollowers(5);
  await setUser(1, { time_zone: "Pacific/Kiritimati" });
  await setUser(2, { time_zone: "Europe/London" });
  await setUser(4, { region: "FR" });
  await write(async (db) => {
    await db.updateTable("channels").set({ started_at: null }).where("user_id", "=", 5).execute();
    await db.updateTable("movies").set({ has_tv_dates: 0 }).execute();
    await syncFilm(db, 1, { US: [[6, "2031-03-11"]] });
  });
  const users = new Map((await rows("channels")).map(({ id, user_id }) => [id, user_id]));
  const onTv = (await rows("known_dates")).filter(({ format }) => format === "tv");
  expect(onTv.map(({ channel_id, is_out }) => [users.get(channel_id), is_out]).sort()).toEqual([
    [1, 1],
    [2, 0],
    [3, 0],
  ]);
});

test("changing the server's region and back is no news, and swallows none", async () => {
  const { write, usersWithNews } = await withFollowers(2);
  await write((db) => createRelease(db, { movie_id: 2, released_on: inDays(60) }));
  for (const [day, region] of ["DE", "US", "DE"].entries()) {
    // Film 1 moves in the country that nobody is watching.
    await write((db) =>
      db
        .updateTable("releases")
        .set({ released_on: inDays(70 + day) })
        .where((eb) => eb.and({ movie_id: 1, region }))
        .execute(),
    );
    await write((db) => saveServerRegions(db, [region]));
    expect(await usersWithNews(), region).toEqual([2]);
  }
});
