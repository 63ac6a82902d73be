// HISTORIES=300 runs more seeds, and -t "history 17$" one of them.

import { onTestFailed, onTestFinished, test, vi } from "vitest";
import { replaceChannel, startChannel } from "../../../server/accounts/channels.js";
import { findUser, updateUser } from "../../../server/accounts/users.js";
import { absorbMovie } from "../../../server/catalogue/merge.js";
import { deleteRelease, updateRelease } from "../../../server/catalogue/release-changes.js";
import { remove } from "../../../server/database/records.js";
import { readSetting } from "../../../server/database/settings.js";
import { channels, updateChannel } from "../../../server/delivery/channels.js";
import { ValidationError } from "../../../server/errors/errors.js";
import { follow, MOVIES, PEOPLE } from "../../../server/interests/interests.js";
import { digestsFor, recordDelivery } from "../../../server/news/digest.js";
import { dropOldNews } from "../../../server/news/due.js";
import { findEntries } from "../../../server/news/log-entries.js";
import { saveOffers } from "../../../server/providers/save-offers.js";
import { setServices } from "../../../server/providers/user-services.js";
import { syncCatalogue } from "../../../server/tmdb/sync.js";
import { addDays } from "../../../server/util/days.js";
import { ArrivalReader } from "../../support/arrival-reader.js";
import { randomRuns } from "../../support/full-run.js";
import { FeedReader, MessageReader } from "../../support/news-readers.js";
import { inDays, newDatabase } from "../../support/site.js";
import { startTmdb, tmdbFilm } from "../../support/tmdb.js";

const FIRST_SEEDS = Array.from(
  { length: Number(process.env.HISTORIES ?? randomRuns(10)) },
  (_, n) => n + 1,
);
/** In 22, an administrator clears the region of a synced date. */
const SEEDS = [...new Set([...FIRST_SEEDS, 22])];
const STEPS = 70;
const HOUR = 3_600_000;
const REGIONS = [null, "US", "GB"];
const ZONES = [null, "Pacific/Auckland", "Pacific/Honolulu"];
const VARIANTS = ["Netflix", "Netflix Standard with Ads", "Hulu"].map((name, index) => ({
  tmdb_id: index + 1,
  name,
  logo_url: null,
}));

const isArrival = ({ kind }) => kind === "arrived";
const isOfDate = (item) => !isArrival(item);

function chooser(seed) {
  let state = seed * 7919;
  return (choices) => {
    state = (state * 48_271) % 2_147_483_647;
    return choices[state % choices.length];
  };
}

const pass = (time) => vi.setSystemTime(Date.now() + time);
const clockIn = (zone) =>
  new Date().toLocaleString("sv", { timeZone: zone ?? undefined }).split(" ");

/** Each user's list, worked out from the plain tables. */
async function realLists({ rows, database }) {
  const [users, interests, people, roles, releases] = await Promise.all(
    ["users", "interests", "person_interests", "roles", "releases"].map(rows),
  );
  const [services, ticks, stored] = await Promise.all(
    ["services", "user_services", "offers"].map(rows),
  );
  const offers = stored.map((offer) => ({
    ...offer,
    service: services.find(({ id }) => id === offer.service_id).name,
  }));
  const usual = (await readSetting(database.read, "regions"))?.split(",")[0];
  return users.map(({ id, time_zone, region: own }) => {
    const isOwn = ({ user_id }) => user_id === id;
    const followed = people.filter(isOwn).map(({ person_id }) => person_id);
    const work = roles.filter(({ person_id }) => followed.includes(person_id));
    const films = new Set([...interests.filter(isOwn), ...work].map(({ movie_id }) => movie_id));
    const region = own ?? usual;
    const dates = releases.filter(
      (date) => films.has(date.movie_id) && (!region || !date.region || date.region === region),
    );
    const [today, time] = clockIn(time_zone);
    const isNight = !!time_zone && time < "08";
    const follows = [
      ...interests.filter(isOwn).map(({ id, movie_id }) => ({ name: `film ${id}`, movie_id })),
      ...people
        .filter(isOwn)
        .flatMap((interest) =>
          roles
            .filter(({ person_id }) => person_id === interest.person_id)
            .map(({ id, movie_id }) => ({ name: `person ${interest.id} as ${id}`, movie_id })),
        ),
    ];
    function reasonsFor(offer) {
      const tick = ticks.filter(isOwn).find(({ service_id }) => service_id === offer.service_id);
      if (!tick || offer.kind !== "stream" || offer.region !== region) return [];
      const own = follows.filter(({ movie_id }) => movie_id === offer.movie_id);
      return own.map(({ name }) => `${name}, tick ${tick.id}`);
    }
    const weekAgo = addDays(today, -7);
    return { films, dates, region, today, weekAgo, isNight, offers, reasonsFor };
  });
}

async function addReader(site, login, pick) {
  const { id } = await site.addUser({ login });
  const inboxes = await site.database.write(async (db) => {
    await updateUser(db, id, { region: pick(REGIONS), time_zone: pick(ZONES) });
    await replaceChannel(db, id, "webhook", "http://127.0.0.1:9/hook");
    await replaceChannel(db, id, "email", `${login}@mail.test`);
    const [webhook, email] = await channels(db).where("user_id", "=", id).orderBy("id").execute();
    await updateChannel(db, email.id, { frequency: id % 2 ? "daily" : "weekly" });
    await startChannel(db, email.id);
    return [webhook, email].map(({ id }) => ({
      id,
      reader: new MessageReader(),
      waiter: new ArrivalReader(),
    }));
  });
  const feed = new FeedReader();
  const models = [feed, ...inboxes.map(({ reader }) => reader)];
  return { id, inboxes, feed, models, waiters: inboxes.map(({ waiter }) => waiter) };
}

/** Few days, formats and countries, so that dates often meet. */
function actionsOn(site, tmdb, users, pick) {
  const { write } = site.database;
  const day = () => inDays(pick([-9, -2, -1, 0, 1, 2, 3, 3, 5, 5, 8, 8, 20]));
  const fields = {
    released_on: day,
    region: () => pick(REGIONS),
    note: () => pick([null, null, "limited"]),
    format: () => pick(["theater", "theater", "digital"]),
  };
  const withOne = (table, act) => async () => {
    const row = pick(await site.rows(table));
    return row && [row.search_key ? row.id : row, await act(row)];
  };
  const edit = (name) =>
    withOne("releases", async (release) => {
      const changes = { [name]: fields[name]() };
      await write((db) => updateRelease(db, release, changes));
      return changes;
    });
  const drop = (table) => withOne(table, ({ id }) => write((db) => remove(db, table, id)));
  /** What a user does themselves, and so sees. */
  async function byUser(change) {
    const user = pick(users);
    const before = (await realLists(site))[user.id - 1];
    await write((db) => change(db, user.id));
    const after = (await realLists(site))[user.id - 1];
    for (const model of user.models) model.look(before, after);
    return [user.id, after.region];
  }
  const following = (table, kind) =>
    withOne(table, ({ id }) => byUser((db, user) => follow(db, kind, user, [id])));
  return {
    addDate: withOne("movies", async ({ id }) => {
      const given = Object.fromEntries(
        Object.entries(fields).map(([name, make]) => [name, make()]),
      );
      await site.addRelease({ movie_id: id, ...given });
      return given;
    }),
    editDay: edit("released_on"),
    editRegion: edit("region"),
    editNote: edit("note"),
    editFormat: edit("format"),
    deleteDate: withOne("releases", (release) => write((db) => deleteRelease(db, release))),
    followFilm: following("movies", MOVIES),
    followPerson: following("people", PEOPLE),
    unfollowFilm: drop("interests"),
    unfollowPerson: drop("person_interests"),
    changeRegion: () => byUser((db, user) => updateUser(db, user, { region: pick(REGIONS) })),
    join: withOne("movies", async ({ id }) => {
      const person_id = pick(await site.rows("people")).id;
      await site.addRole({ movie_id: id, person_id, name: "actor" });
      return person_id;
    }),
    leave: drop("roles"),
    async mergeOrDelete() {
      const movies = await site.rows("movies");
      const [gone, kept] = [pick(movies).id, pick(movies).id];
      if (gone === kept) await write((db) => remove(db, "movies", gone));
      else {
        await write((db) => absorbMovie(db, kept, gone));
        for (const model of users.flatMap(({ models, waiters }) => [...models, ...waiters]))
          model.merge(gone, kept);
      }
      await site.addMovie({ title: `Film after ${gone}` });
      return { gone, kept };
    },
    async sync() {
      if (!tmdb) return;
      const index = pick([0, 1]);
      const dates = () => pick([[], [3], [3], [2, 3], [3, 4]]).map((type) => [type, day()]);
      const { id, title } = tmdb.films[index];
      const cast = pick([[], [{ id: 7, name: "Ana Reyes", order: 0 }]]);
      const given = { US: dates(), GB: dates() };
      tmdb.films[index] = tmdbFilm({ id, title, dates: given, credits: { cast, crew: [] } });
      await syncCatalogue(site.database, tmdb.client, 180);
      return [title, given];
    },
    async wait() {
      pass(pick([3, 7, 13, 24, 24, 50, 200]) * HOUR);
      await dropOldNews(site.database);
    },
  };
}

function streamingActionsOn(site, users, pick) {
  const { write } = site.database;
  return {
    async offer() {
      const some = () => VARIANTS.filter(() => pick([true, false]));
      const local = () => ({ link: null, stream: some(), rent: some(), buy: [] });
      for (const { id } of await site.rows("movies")) {
        const offers = pick([undefined, {}, { US: local() }, { US: local(), GB: local() }]);
        await write((db) => saveOffers(db, id, offers));
      }
    },
    async tick() {
      const user = pick(users).id;
      const ids = (await site.rows("services")).map(({ id }) => id);
      const ticked = ids.filter(() => pick([true, true, true, false]));
      await write((db) => setServices(db, user, ticked));
      return [user, ticked];
    },
  };
}

async function deliver({ database }, { id, reader, waiter }, list) {
  const channel = await channels(database.read).where("id", "=", id).executeTakeFirstOrThrow();
  const [digest] = await digestsFor(database.read, [channel]);
  if (digest) {
    reader.read(digest.entries.filter(isOfDate).toReversed(), list);
    waiter.read(digest.entries.filter(isArrival), list);
    await database.write((db) => recordDelivery(db, digest));
  }
  const pause = channel.frequency === "weekly" ? 7 : 1;
  const isResting = channel.kind === "email" && channel.last_sent_on > addDays(list.today, -pause);
  if (!list.isNight && !isResting) for (const model of [reader, waiter]) model.expectToKnow(list);
}

test.each(SEEDS)(
  "readers end with their real list, and are told nothing false or twice: history %i",
  async (seed) => {
    vi.useFakeTimers({ toFake: ["Date"], now: Date.parse("2031-03-01T20:00:00Z") });
    onTestFinished(() => void vi.useRealTimers());
    const log = [];
    onTestFailed(() => console.log(log.join("\n")));
    const pick = chooser(seed);
    const site = await newDatabase();
    const { read } = site.database;
    // A sync gives the server a region. Without one, a user who has none gets every country's dates.
    const films = ["Harbour", "Orchard"].map((title, n) =>
      tmdbFilm({ id: n + 1, title, dates: { US: [[3, inDays(5)]] } }),
    );
    const tmdb = seed % 3 ? await startTmdb(films) : undefined;
    if (tmdb) await syncCatalogue(site.database, tmdb.client, 180);
    for (const title of ["Quarry", "Meadow"]) await site.addMovie({ title });
    await site.addPerson({ name: "Rui Lima" });
    const users = [await addReader(site, "gwen", pick), await addReader(site, "omar", pick)];
    const actions = actionsOn(site, tmdb, users, pick);
    const often = [
      "addDate",
      "addDate",
      "addDate",
      "editDay",
      "editDay",
      "editRegion",
      "followFilm",
      "sync",
      "wait",
    ];
    const pickStreaming = chooser(seed + 1000);
    const streaming = streamingActionsOn(site, users, pickStreaming);
    async function changeStreaming() {
      const name = pickStreaming(["offer", "tick", undefined]);
      if (name) log.push(`  ${name} ${JSON.stringify(await streaming[name]())}`);
    }
    async function observe() {
      pass(500);
      const lists = await realLists(site);
      for (const { id, waiters } of users)
        for (const waiter of waiters) waiter.keepTo(lists[id - 1]);
      return lists;
    }
    async function datesInFeed({ id, waiters: [waiter] }, list) {
      const entries = await findEntries(read, await findUser(read, id));
      waiter.expectFeed(entries.filter(isArrival), list);
      return entries.filter(isOfDate);
    }

    for (let step = 0; step < STEPS; step++) {
      pass(1000);
      const name = step < 5 ? "followFilm" : pick([...Object.keys(actions), ...often]);
      const outcome = await actions[name]().catch((error) => {
        if (error instanceof ValidationError) return "refused";
        throw error;
      });
      log.push(
        `${clockIn().join(" ")} ${name} ${JSON.stringify(outcome, (key, value) => (key.endsWith("_at") ? undefined : value))}`,
      );
      await observe();
      await changeStreaming();
      const lists = await observe();
      for (const user of users) {
        const list = lists[user.id - 1];
        for (const model of user.models) model.keepTo(list);
        for (const inbox of user.inboxes.filter(() => pick([true, false, false]))) {
          log.push(`  channel ${inbox.id} of user ${user.id} in ${list.region} on ${list.today}`);
          await deliver(site, inbox, list);
        }
        if (pick([true, false, false])) {
          log.push(`  feed of user ${user.id} in ${list.region}`);
          user.feed.read(await datesInFeed(user, list));
          user.feed.expectNoFalseWord(list);
        }
      }
    }

    for (const [index, list] of (await realLists(site)).entries()) {
      log.push(`  whole feed of user ${index + 1} in ${list.region}`);
      const whole = new FeedReader();
      whole.read(await datesInFeed(users[index], list));
      whole.expectNoFalseWord(list);
    }
    // A week on, no mail is resting, and in three tries each reader has had a morning.
    for (const hours of [7 * 24, 8, 8]) {
      pass(hours * HOUR);
      const lists = await realLists(site);
      for (const { id, inboxes } of users)
        for (const inbox of inboxes) await deliver(site, inbox, lists[id - 1]);
    }
  },
);
