import { createTransport } from "nodemailer";
import { expect, test } from "vitest";
import { replaceChannel } from "../../../server/accounts/channels.js";
import { newsMail } from "../../../server/alerts/news-mail.js";
import { updateChannel } from "../../../server/delivery/channels.js";
import { translatorFor } from "../../../server/language/translator.js";
import { enqueueDueNews } from "../../../server/news/due.js";
import { newsLine, newsTitle } from "../../../server/news/wording.js";
import { sendQueued } from "../../support/outbox.js";
import { inDays, newDatabase } from "../../support/site.js";

const siteUrl = "http://movies.test";
const reader = {
  t: translatorFor("en"),
  region: "US",
  day: "2031-01-10",
  channel: { address: "gwen@mail.test", token: "t" },
  login: "gwen",
  siteUrl,
};
const item = (kind, { was_on = null, title = "Dune", image_url = null, ...release } = {}) => ({
  kind,
  was_on,
  release: {
    movie_id: 1,
    format: "theater",
    released_on: "2031-01-10",
    region: "US",
    note: null,
    movie: { id: 1, title, image_url },
    ...release,
  },
});
const later = { released_on: "2031-02-01" };

test.each([
  [item("out"), "Dune is in cinemas today"],
  [item("out", { released_on: "2031-01-07" }), "Dune opened in cinemas on Jan 7, 2031"],
  [item("out", { note: "limited" }), "Dune is in selected cinemas today"],
  [item("out", { format: "vhs", note: "uncut" }), "Dune is out today (vhs, uncut)"],
  [
    item("out", { id: 5, format: "streaming", note: "Mubi" }),
    "Dune is out today (Streaming, Mubi)",
  ],
  [
    { kind: "arrived", service: "Mubi", movie: { title: "Dune" } },
    "Dune is now on Mubi. Streaming data from JustWatch.",
  ],
  [item("out", { was_on: "2031-02-01" }), "Dune is in cinemas today. It was set for Feb 1, 2031."],
  [
    item("moved", { was_on: "2031-02-01" }),
    "Dune is in cinemas today. It was set for Feb 1, 2031.",
  ],
  [item("moved", { ...later, was_on: "2031-01-20" }), "Dune moves to Feb 1, 2031 in cinemas"],
  [item("announced", { ...later, format: "tv" }), "Dune comes to TV on Feb 1, 2031"],
  [
    item("withdrawn", { ...later, was_on: "2031-02-01" }),
    "Dune no longer comes to cinemas on Feb 1, 2031",
  ],
])("a chat's line %#", (news, line) => {
  expect(newsLine(reader, news)).toBe(line);
});

test("a reader with no region is told the country, and a feed's entry never says today", () => {
  const anywhere = { ...reader, region: undefined };
  expect(["US", "DE", null].map((region) => newsTitle(anywhere, item("out", { region })))).toEqual([
    "Dune is in cinemas today (United States)",
    "Dune is in cinemas today (Germany)",
    "Dune is in cinemas today",
  ]);
  expect(newsTitle({ t: translatorFor("de"), region: undefined }, item("out"))).toBe(
    "Dune ist am 10.01.2031 im Kino gestartet (Vereinigte Staaten)",
  );
});

test("a mail leads with what is out and its poster, and a title stays text", () => {
  const { subject, text, html } = newsMail(reader, [
    item("announced", { ...later, title: "<b>Ran</b>", image_url: `${siteUrl}/ran.jpg` }),
    item("out", { image_url: `${siteUrl}/dune.jpg` }),
  ]);
  expect(subject).toBe("Dune is in cinemas today, and 1 more");
  expect(text).toMatch(
    /^Dune is in cinemas today\nhttp:\/\/movies.test\/movies\/1\?region=US\n\nMore news/,
  );
  expect(/<img src="(.*?)"/.exec(html)[1]).toBe(`${siteUrl}/dune.jpg`);
  expect(html).toContain("&lt;b&gt;Ran");
});

test.each(["Ran", "乱".repeat(255), '"='.repeat(127)])(
  "a mail of 1,000 films stays under 100 KB, and counts the rest %#",
  async (title) => {
    const image_url = `${siteUrl}/${"p".repeat(title.length * 7)}`;
    const items = Array.from({ length: 1000 }, () => item("out", { title, image_url }));
    const { subject, text, html } = newsMail(
      reader,
      items,
      items.map(({ release }) => release),
    );
    const transport = createTransport({ streamTransport: true, buffer: true, newline: "windows" });
    const { message } = await transport.sendMail({ subject, text, html });
    expect(message.length).toBeLessThan(100_000);
    const counted = [
      ...text.matchAll(/There are (\d+) more.*: http:\/\/movies.test\/user\/interests/g),
    ];
    const shown = text.match(/\/movies\/1/g).length;
    expect(shown + +counted[0][1] + +counted[1][1]).toBe(2000);
  },
);

test.each([
  ["weekly", ["Ran", "Ikiru"]],
  ["daily", []],
])("a %s mail's coming week has %j", async (frequency, titles) => {
  const { database, addUser, addMovie, addRelease, follow, rows } = await newDatabase();
  const user = await addUser({ login: "gwen" });
  await database.write((db) => replaceChannel(db, user.id, "email", "gwen@mail.test"));
  const [{ id }] = await rows("channels");
  const settings = { started_at: new Date().toISOString(), frequency, formats: "theater" };
  await database.write((db) => updateChannel(db, id, settings));
  const dune = await addMovie({ title: "Dune" });
  await addMovie({ title: "Unfollowed", on: inDays(2) });
  await follow(
    user,
    dune,
    await addMovie({ title: "Ikiru", on: inDays(7) }),
    await addMovie({ title: "Ran", on: inDays(1) }),
    await addMovie({ title: "Later", on: inDays(8) }),
    await addMovie({ title: "Disc", on: inDays(3), format: "dvd" }),
  );
  await addRelease({ movie_id: dune.id, released_on: inDays(0) });
  const mails = [];
  const mailer = { send: async (mail) => mails.push(mail) };
  const { signal } = new AbortController();
  await database.write((db) => db.deleteFrom("outbox").execute());
  await enqueueDueNews(database, signal);
  await sendQueued(database, { siteUrl, mailer });
  expect(mails[0].subject).toBe("Dune is in cinemas today");
  const week = mails[0].text.split("In the coming week")[1] ?? "";
  expect(week.match(/^\w+$/gm) ?? []).toEqual(titles);
});
