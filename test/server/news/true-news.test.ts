import { expect, test } from "vitest";
import { replaceChannel } from "../../../server/accounts/channels.js";
import { absorbMovie } from "../../../server/catalogue/merge.js";
import { saveServerRegions } from "../../../server/catalogue/regions.js";
import { follow, PEOPLE } from "../../../server/interests/interests.js";
import { digestsFor, recordDelivery } from "../../../server/news/digest.js";
import { inDays, startSite } from "../../support/site.js";

const daysTo = (day) => Math.round((Date.parse(day) - Date.parse(inDays(0))) / 86_400_000);
const brief = ({ kind, release, was_on }) =>
  `${kind} ${daysTo(release.released_on)}${kind === "withdrawn" || !was_on ? "" : ` from ${daysTo(was_on)}`}`;

/** Gwen follows Ran, which has these dates, and has a webhook. */
async function readerOf(dates, region) {
  const site = await startSite();
  const { write, read } = site.database;
  const user = await site.addUser({ login: "gwen", admin: true });
  const edit = (method, path, json) => site.get(path, { method, key: user.api_key, json });
  const date = ({ id }, days, fields) =>
    site.addRelease({ movie_id: id, released_on: inDays(days), ...fields });
  const movie = await site.addMovie({ title: "Ran" });
  for (const [days, fields] of dates) await date(movie, days, fields);
  await edit("PUT", "/user.json", { region });
  await write((db) => replaceChannel(db, user.id, "webhook", "http://127.0.0.1:9/"));
  await site.follow(user, movie);
  // The feed has what comes after the follow, to the millisecond.
  await new Promise((resolve) => setTimeout(resolve, 2));
  return {
    site,
    user,
    movie,
    edit,
    date,
    write,
    move: (id, days) => edit("PUT", `/releases/${id}.json`, { released_on: inDays(days) }),
    feed: async () => (await site.get("/user/news.json", { key: user.api_key })).json.map(brief),
    async message() {
      const [digest] = await digestsFor(read, await site.rows("channels"));
      if (digest) await write((db) => recordDelivery(db, digest));
      return digest?.entries.map(brief) ?? [];
    },
  };
}

test("a change that is undone before the message is no news, and two moves are one", async () => {
  const { movie, edit, date, move, message } = await readerOf([[10]]);
  await move(1, 20);
  await move(1, 10);
  await date(movie, 30, { format: "dvd" });
  await edit("DELETE", "/releases/2.json");
  expect(await message()).toEqual([]);
  await move(1, 20);
  await move(1, 25);
  expect([await message(), await message()]).toEqual([["moved 25 from 10"], []]);
});

test("a merge tells nothing false and nothing twice", async () => {
  const { site, user, movie, edit, date, write, message, feed } = await readerOf([]);
  const twin = await site.addMovie({ title: "Ran!" });
  await site.follow(user, twin);
  for (const each of [movie, twin]) for (const days of [0, 10]) await date(each, days);
  await message();
  await edit("DELETE", "/releases/2.json");
  await write((db) => absorbMovie(db, movie.id, twin.id));
  expect(await message()).toEqual([]);
  const items = await feed();
  expect(items.find((item) => item.endsWith(" 10"))).toBe("announced 10");
  expect(items.filter((item) => item === "out 0")).toHaveLength(1);
});

test.each([true, false])(
  "a merge tells the undated twin's follower (theirs stays: %s)",
  async (isKept) => {
    const { site, movie, write, message, feed } = await readerOf([]);
    const twin = await site.addMovie({ title: "Ran!" });
    await site.addRelease({ movie_id: twin.id, released_on: inDays(10) });
    await write((db) =>
      isKept ? absorbMovie(db, movie.id, twin.id) : absorbMovie(db, twin.id, movie.id),
    );
    expect([await message(), await feed()]).toEqual([["announced 10"], ["announced 10"]]);
  },
);

test("a followed actor who joins a dated film is news, and their earlier films are not", async () => {
  const { site, user, write, message, feed } = await readerOf([]);
  const [earlier, later] = [
    await site.addMovie({ title: "Ikiru", on: inDays(5) }),
    await site.addMovie({ title: "Dreams", on: inDays(10) }),
  ];
  const { id: person_id } = await site.addPerson({ name: "Takashi Shimura" });
  await site.addRole({ movie_id: earlier.id, person_id, name: "actor" });
  await write((db) => follow(db, PEOPLE, user.id, [person_id]));
  await new Promise((resolve) => setTimeout(resolve, 2));
  await site.addRole({ movie_id: later.id, person_id, name: "actor" });
  expect([await message(), await feed()]).toEqual([["announced 10"], ["announced 10"]]);
});

test.each([
  ["US", [["withdrawn 10"], ["announced 10"]]],
  ["GB", [[], []]],
])(
  "a release that goes from everywhere to GB and back, as read in %s",
  async (region, expected) => {
    const { edit, message, feed } = await readerOf([[10]], region);
    await edit("PUT", "/releases/1.json", { region: "GB" });
    const first = await message();
    await edit("PUT", "/releases/1.json", { region: null });
    expect([first, await message()]).toEqual(expected);
    expect((await feed()).reverse()).toEqual(expected.flat());
  },
);

test("a date that appears late is out for a week", async () => {
  const { movie, date, message, feed } = await readerOf([]);
  await date(movie, -7);
  await date(movie, -8, { format: "dvd" });
  expect([await message(), await message(), await feed()]).toEqual([["out -7"], [], ["out -7"]]);
});

test("a wide opening that takes the limited day has moved", async () => {
  const { edit, message } = await readerOf([[10, { note: "limited" }], [24]]);
  await edit("PUT", "/releases/1.json", { note: null });
  await edit("DELETE", "/releases/2.json");
  expect(await message()).toEqual(["moved 10 from 24"]);
});

test("a date that another row still has is not withdrawn, in a message or at the feed's end", async () => {
  const { edit, message, feed } = await readerOf([[10], [10, { region: "GB" }]], "GB");
  await edit("DELETE", "/releases/2.json");
  expect([await message(), (await feed())[0]]).toEqual([[], "announced 10"]);
});

test.each([
  ["their own", "US", ({ edit }) => edit("PUT", "/user.json", { region: "GB" })],
  ["the server's", null, ({ write }) => write((db) => saveServerRegions(db, ["GB"]))],
])("a change of %s region is no news, and loses none", async (_, region, change) => {
  const dates = [
    [-60, { region: "GB" }],
    [-2, { region: "GB" }],
    [9, { region: "US" }],
    [40, { format: "dvd" }],
  ];
  const reader = await readerOf(dates, region);
  await reader.move(4, 50);
  await change(reader);
  expect(await reader.message()).toEqual(["moved 50 from 40"]);
});

test("what changed while a film was not followed is no news at the next follow", async () => {
  const { site, user, movie, edit, move, message } = await readerOf([[10]]);
  await edit("DELETE", "/user/interests/1.json");
  await move(1, 20);
  await site.follow(user, movie);
  expect(await message()).toEqual([]);
});
