import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { JSDOM } from "jsdom";
import { expect, test } from "vitest";
import { replaceChannel } from "../../../server/accounts/channels.js";
import { smtpMailer } from "../../../server/delivery/smtp.js";
import { timestamps } from "../../../server/util/days.js";
import { parseCalendar } from "../../support/calendar.js";
import { movielist, startCommand } from "../../support/command.js";
import { scratchFile } from "../../support/files.js";
import { serve } from "../../support/http.js";
import { FROM, startSmtp } from "../../support/mail.js";
import { PASSWORD, startSite } from "../../support/site.js";
import { parseXml } from "../../support/xml.js";

async function siteWithRan(options) {
  const site = await startSite(options);
  const set = (table, changes) =>
    site.database.write((db) => db.updateTable(table).set(changes).execute());
  const movie = await site.addMovie({ title: "Ran" });
  const user = await site.addUser({ login: "gwen", public: true });
  await site.follow(user, movie);
  await set("interests", { created_at: new Date(Date.now() - 1000).toISOString() });
  await set("movies", { synced_at: new Date().toISOString() });
  const announce = (released_on, format) =>
    site.addRelease({ movie_id: movie.id, released_on, format });
  await announce("2091-01-07", "dvd");
  const text = async (path, headers) => (await site.get(path, { headers })).text;
  const page = async (path) => new JSDOM(await text(path)).window.document;
  return { site, user, set, announce, text, page };
}

test.each([
  ["/releases.ics", "Ran (DVD und Blu-ray)", "Ran (DVD and Blu-ray)"],
  ["/releases.atom", "erscheint am 07.01.2091. Daten von TMDB.", "comes out on Jan 7, 2091."],
  ["/releases.html", ">07.01.2091<", ">Jan 7, 2091<"],
  ["/releases.svg", ">DVD und Blu-ray</text>", ">DVD and Blu-ray</text>"],
  ["/releases/frame", "Alle auf MovieList ansehen", "See all on MovieList"],
  ["/movies/9/frame", "Nicht verfügbar", "Not available"],
  [
    "/user/1/news.atom",
    "Ran erscheint am 07.01.2091",
    "Ran comes to DVD and Blu-ray on Jan 7, 2091",
  ],
])("%s goes by its parameter, and by no header", async (path, german, english) => {
  const { text } = await siteWithRan();
  expect(await text(`${path}?language=de`)).toContain(german);
  const headers = { "Accept-Language": "de", Cookie: "movielist_language=de" };
  expect(await text(path, headers)).toContain(english);
});

test("films have their German titles on pages, in feeds, in the news and in the overview", async () => {
  const { site, user, set } = await siteWithRan();
  await set("movies", { synced_fields: JSON.stringify({ title: "Ran" }) });
  const row = { movie_id: 1, language: "de", title: "Das Chaos", ...timestamps() };
  await site.database.write((db) => db.insertInto("translations").values(row).execute());
  const get = (path) => site.get(path, { key: user.api_key });
  for (const path of [
    "/",
    "/movies",
    "/movies/1",
    "/releases",
    "/movies/1/frame",
    "/releases.ics",
    "/user/news.json",
  ]) {
    expect((await get(`${path}?language=de`)).text, path).toContain("Das Chaos");
    expect((await get(path)).text, path).not.toContain("Das Chaos");
  }
  const release = { movie: { title: "Das Chaos" } };
  expect((await get("/user/interests.json?overview=details&language=de")).json).toMatchObject({
    interests: [{ movie_title: "Das Chaos" }],
    films: [release],
    news: [{ release }],
  });
});

test("dates follow the locale, also where the words are English", async () => {
  const { text } = await siteWithRan();
  expect(await text("/releases.html?language=en-GB")).toContain(">7 Jan 2091<");
  expect(await text("/releases.atom?language=de-AT")).toContain("Kommende Filmstarts");
});

test("a user's calendar and Atom feeds follow their language at once, and their blog's list does not", async () => {
  const { set, text } = await siteWithRan();
  const read = async (query = "") => ({
    event: parseCalendar(await text(`/user/1/notifications.ics${query}`)).events[0],
    feed: parseXml(await text(`/user/1/notifications.atom${query}`)),
  });
  const before = await read();
  await set("users", { language: "de" });
  const after = await read();
  expect(after.event).toMatchObject({ summary: "Ran (DVD und Blu-ray)", uid: before.event.uid });
  expect(after.feed.one("title").text).toBe("Filmstarts, denen gwen folgt");
  expect(after.feed.one("id").text).toBe(before.feed.one("id").text);
  expect(await text("/user/1/news.atom")).toContain("Neues zu den Filmen");
  expect((await read("?language=en")).event.summary).toBe("Ran (DVD and Blu-ray)");
  for (const ending of [".svg", ".html", "/frame"])
    expect(await text(`/user/1/notifications${ending}`)).toContain("Jan 7, 2091");
  expect(await text("/user/1/notifications")).toContain("notifications.ics?language=en");
});

test("the script translates only its credit, and does without a language that it can't read", async () => {
  const { text } = await siteWithRan();
  async function shown(query) {
    const script = await text(`/releases.js${query}`);
    const html = `<body><script data-show-format>${script}</script>`;
    const { window } = new JSDOM(html, { runScripts: "dangerously" });
    return [...window.document.querySelectorAll("li")].map((item) => item.textContent);
  }
  expect(await shown("?language=de")).toEqual(["01/07/2091 - Ran (dvd)", "Daten von TMDB"]);
  expect(await shown("?language=!")).toEqual(["01/07/2091 - Ran (dvd)", "Data from TMDB"]);
  expect(await text("/releases.json?language=de")).toBe(await text("/releases.json"));
});

test("what a German page, frame or snippet hands out is German too", async () => {
  const { site, page } = await siteWithRan();
  for (const [path, links, count] of [
    ["/", "main a[href*='releases.']", 5],
    ["/releases", "main a[href*='releases.'], link[type$=oembed]", 5],
    ["/releases/frame", "a", 4],
  ]) {
    const addresses = [...(await page(`${path}?language=de`)).querySelectorAll(links)].map(
      ({ href }) => decodeURIComponent(href),
    );
    expect(addresses).toHaveLength(count);
    for (const address of addresses) expect(address).toContain("language=de");
  }
  for (const where of ["script", "address", "frame", "markdown", "forum", "static"]) {
    const snippet = async (query) =>
      (await page(`/embed?where=${where}${query}`)).querySelector("#snippet").value;
    expect(await snippet("&language=de")).toMatch(/language[= ]de/);
    expect(await snippet("")).not.toContain("language");
  }
  const url = encodeURIComponent(`${site.url}/releases?language=de`);
  expect((await site.get(`/oembed.json?url=${url}`)).json).toMatchObject({
    title: "Kommende Filmstarts",
    html: expect.stringContaining("/frame?language=de"),
  });
});

test("our own roles have words, and an operator's stay as typed", async () => {
  const { site, page } = await siteWithRan();
  const { id } = await site.addPerson({ name: "Akira Kurosawa" });
  for (const name of ["director", "editor"])
    await site.addRole({ movie_id: 1, person_id: id, name });
  const tags = (await page("/movies/1?language=de")).querySelectorAll(".tag");
  expect([...tags].map((tag) => tag.textContent)).toEqual(["Regie", "editor"]);
});

test("publish writes its files in a language, and knows them again", async () => {
  const { site } = await siteWithRan();
  const folder = join(dirname(scratchFile("unused", "")), "films");
  const read = (name) => readFileSync(join(folder, name), "utf8");
  const publish = (...flags) => movielist(["publish", folder, "--db", site.path, ...flags]);
  await publish("--language", "de");
  expect(read("releases.ics")).toContain("NAME:Kommende Filmstarts");
  expect(read("releases.js")).toContain('"creditText":"Daten von TMDB"');
  expect(read("releases-credits.html")).toContain("Dieses Produkt nutzt TMDB");
  expect((await publish("--language", "!")).stderr).toContain("--language must be a language tag");
  await publish();
  expect(read("releases.ics")).toContain("NAME:Upcoming releases");
});

test("mails and chat messages are in the user's language", async () => {
  const smtp = await startSmtp();
  const posts = [];
  const hook = await serve(async (request, response) => {
    posts.push(JSON.parse(Buffer.concat(await request.toArray())));
    response.end();
  });
  const { site, user, set, announce } = await siteWithRan({
    mailer: await smtpMailer(smtp.url, FROM),
  });
  const setEmail = (email) =>
    site.get("/user.json", {
      method: "PUT",
      key: user.api_key,
      json: { email, current_password: PASSWORD },
    });
  await set("users", { language: "de" });
  await setEmail("gwen@mail.test");
  const confirmation = await smtp.mail(1);
  expect(confirmation.subject).toBe("Bestätige deine Adresse für MovieList");
  expect(confirmation.link).toMatch(/&language=de$/);
  await site.post(confirmation.link.slice(site.url.length));
  await site.database.write((db) => replaceChannel(db, user.id, "webhook", hook));
  await expect.poll(() => site.rows("outbox")).toEqual([]);

  await announce("2091-02-03", "theater");
  const flags = ["--db", site.path, "--url", site.url, "--webhook-hosts", new URL(hook).host];
  await startCommand(["notify", ...flags], { env: smtp.env }).ended;
  const news = await smtp.mail(2);
  expect(news.subject).toBe("Ran kommt am 03.02.2091 ins Kino");
  expect(news.html).toContain('<html lang="de"');
  expect(news.text).toContain("Abbestellen: ");
  expect(posts).toMatchObject([{ text: `${news.subject}\nDaten von TMDB` }]);

  await setEmail("");
  expect((await smtp.mail(3)).subject).toBe("Deine Adresse bei MovieList wurde geändert");
});
