import { readFileSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { expect, test } from "vitest";
import { digestsFor, recordDelivery } from "../../../server/news/digest.js";
import { newLocation, postgres } from "../../support/databases.js";
import { fixture, scratchFile } from "../../support/files.js";
import { fillAsVersion } from "../../support/old-postgres.js";
import { runSql } from "../../support/postgres.mjs";
import { inDays, newDatabase } from "../../support/site.js";

const ago = (days) => new Date(Date.now() - days * 86_400_000).toISOString();
const LONG_AGO = ago(80);

function insert(table, { created_at = LONG_AGO, ...fields }) {
  const row = { created_at, updated_at: created_at, ...fields };
  const values = Object.values(row).map((value) => (value === null ? "null" : `'${value}'`));
  return `insert into ${table} (${Object.keys(row)}) values (${values})`;
}

async function version2With(statements) {
  const script = statements.join(";");
  if (postgres) {
    const address = await newLocation();
    await runSql(address, "drop schema public cascade; create schema public");
    await fillAsVersion(address, 2);
    await runSql(address, script);
    return address;
  }
  const path = scratchFile("old.db", readFileSync(fixture("format-2.db")));
  new Sqlite(path).exec(script).close();
  return path;
}

/** Each is a film: its date today, if it has one, its items as [kind, days ago, day, day before], and what is due. */
const FILMS = [
  { on: 30 },
  { on: 30, items: [["announced", 10, 30]] },
  { on: 30, items: [["announced", 3.5, 30]], wasTold: true },
  { on: 30, items: [["announced", 3.5, 30]], due: "announced" },
  { on: 30, items: [["announced", 1, 30]], due: "announced" },
  { on: 30, items: [["announced", 1, 30]], byPerson: true, due: "announced" },
  { on: 30, items: [["announced", 1, 30]], followed: 0.5 },
  { on: 30, items: [["announced", 1, 30]], region: "FR" },
  {
    on: 30,
    items: [
      ["moved", 2, 25, 20],
      ["moved", 1, 30, 25],
    ],
    due: `moved from ${inDays(20)}`,
  },
  {
    on: 30,
    items: [
      ["moved", 2, 25, 30],
      ["moved", 1, 30, 25],
    ],
  },
  { items: [["withdrawn", 1, 30, 30]], due: `withdrawn from ${inDays(30)}` },
  {
    items: [
      ["announced", 2, 30],
      ["withdrawn", 1, 30, 30],
    ],
  },
  { on: -1, due: "out" },
  { on: -1, dated: 2, items: [["announced", 2, -1]], due: "out" },
  { on: -1, followed: 0 },
  { on: -2, dated: 0 },
  { on: -3, wasTold: true },
  { on: -6 },
  { on: -20 },
].map((film, index) => ({ ...film, id: 101 + index, items: film.items ?? [] }));

function rowsOf({ id, on, items, region = null, dated = 80, followed = 80, byPerson }) {
  const date = { movie_id: id, format: "theater", region };
  const item = ([kind, days, day, was], at) =>
    insert("news", {
      ...date,
      id: id * 10 + at,
      kind,
      created_at: ago(days),
      release_id: id,
      release_created_at: LONG_AGO,
      released_on: inDays(day),
      was_on: was ? inDays(was) : null,
    });
  return [
    insert("movies", {
      id,
      title: `Film ${id}`,
      search_key: `film${id}`,
      search_words: `film ${id}`,
    }),
    byPerson
      ? insert("roles", { movie_id: id, person_id: 100, name: "actor" })
      : insert("interests", { movie_id: id, user_id: 100, created_at: ago(followed) }),
    ...(on
      ? [insert("releases", { ...date, id, released_on: inDays(on), created_at: ago(dated) })]
      : []),
    ...items.map(item),
  ];
}

/** Gives what the channel is sent after the upgrade, once it works, and checks that nothing follows. */
async function sentAfterUpgrade(channel, ...more) {
  const told = FILMS.filter(({ wasTold }) => wasTold).map(({ id, on, items }) =>
    items.length > 0 ? `announced-${id * 10}` : `out-${id}-${inDays(on)}`,
  );
  const path = await version2With([
    insert("users", {
      id: 100,
      login: "omar",
      login_key: "omar",
      password_hash: "",
      feed_key: "omar",
      region: "GB",
    }),
    insert("people", {
      id: 100,
      name: "Ana Reyes",
      search_key: "anareyes",
      search_words: "ana reyes",
    }),
    insert("person_interests", { user_id: 100, person_id: 100 }),
    ...FILMS.flatMap(rowsOf),
    insert("channels", {
      id: 100,
      user_id: 100,
      kind: "email",
      address: "omar@mail.test",
      token: "omar",
      frequency: "daily",
      formats: "",
      started_at: LONG_AGO,
      told_until: ago(3),
      told_ids: told.join(" "),
      ...channel,
    }),
    ...more,
  ]);
  const { database, rows } = await newDatabase(path);
  const stored = (await rows("channels")).find(({ id }) => id === 100);
  expect(Object.keys(stored).filter((name) => name.startsWith("told"))).toEqual([]);
  const due = () => digestsFor(database.read, [{ ...stored, failure: null }]);
  const [digest] = await due();
  if (!digest) return [];
  await database.write((db) => recordDelivery(db, digest));
  expect(await due()).toEqual([]);
  return digest.entries
    .map(
      ({ kind, release, was_on }) =>
        `${release.movie_id} ${kind}${was_on ? ` from ${was_on}` : ""}`,
    )
    .sort();
}

const DUE = FILMS.filter(({ due }) => due).map(({ id, due }) => `${id} ${due}`);

test("a channel that waits in the outbox gets what was due, and no more", async () => {
  const waiting = insert("outbox", { channel_id: 100, kind: "news", due_at: ago(0) });
  expect(await sentAfterUpgrade({}, waiting)).toEqual(DUE);
});

test("a channel that has just started is sent nothing", async () => {
  const started_at = ago(-0.001);
  expect(await sentAfterUpgrade({ started_at, told_until: null, told_ids: "" })).toEqual([]);
});

test("a channel that ended a month ago keeps all that it has missed", async () => {
  const missed = ["102 announced", "103 announced", "117 out", "118 out", "119 out"];
  const ended = { failure: "The relay refused.", told_until: ago(30), told_ids: "" };
  expect(await sentAfterUpgrade(ended)).toEqual([...DUE, ...missed].sort());
});
