import { expect, test } from "vitest";
import { FOUND, listQuery, startListSite } from "../../support/film-list.js";
import { formBrowser } from "../../support/form-browser.js";
import { ANN, pathOf } from "../../support/mail-site.js";
import { PASSWORD } from "../../support/site.js";

const PAGE = `/releases?${listQuery()}`;
const ALL = [...FOUND].sort();

test("without scripts, a guest follows the list with one address, one mail and one Confirm", async () => {
  const { site, mailTo, mailsTo, settle, followedTitles } = await startListSite();
  const browser = formBrowser(site, { "Accept-Language": "en-GB" });
  const page = await browser.open(PAGE);
  expect(page.text).toContain(">Follow all</button>");
  const refused = await browser.submit(page, "/releases/reminders", { email: "ann@mail" });
  expect(refused.status).toBe(422);
  const send = browser.fill(refused, "/releases/reminders", { email: ANN });
  await send();
  expect((await send()).text).toContain("Back to the list");

  const mail = await mailTo(ANN);
  expect(mail.subject).toBe("Confirm to follow Narnia");
  const confirmation = await browser.open(pathOf(mail));
  expect([...confirmation.text.matchAll(/<bdi>(\w+)/g)].map(([, title]) => title)).toEqual(FOUND);
  await browser.submit(confirmation, "/reminders/confirm");
  expect(await followedTitles()).toEqual(ALL);
  expect(await site.rows("users")).toMatchObject([{ region: "GB" }]);
  await settle();
  expect(mailsTo(ANN)).toHaveLength(1);
});

test("a guest's Follow on a row that only TMDB knows leads to the address form for that film", async () => {
  const { site } = await startListSite();
  const browser = formBrowser(site);
  const page = await browser.submit(await browser.open(PAGE), "follow?movie=https");
  expect(page.text).toMatch(/<h1>Harbour<.*name="email"/);
});

test.each([
  ["with mail", {}],
  ["without mail", { mailer: undefined }],
])("on a server %s, logging in from the page follows the list", async (_, options) => {
  const { site, followedTitles } = await startListSite(options);
  await site.addUser({ login: "gwen" });
  const browser = formBrowser(site);
  const logIn = await browser.submit(await browser.open(PAGE), "/releases/follow?movie=%2F");
  const page = await browser.submit(logIn, "/session", { login: "gwen", password: PASSWORD });
  expect(await followedTitles()).toEqual(ALL);
  expect(page.text).toContain("You follow all of these films.");
});

test("a login that leads to another list follows nothing", async () => {
  const { site, followedTitles } = await startListSite();
  await site.addUser({ login: "gwen" });
  const browser = formBrowser(site);
  const logIn = await browser.submit(await browser.open(PAGE), "/releases/follow?movie=%2F");
  const fields = { login: "gwen", password: PASSWORD, return_to: "/releases?movie=Ran" };
  expect((await browser.submit(logIn, "/session", fields)).text).toContain("<h1>Ran</h1>");
  expect(await followedTitles()).toEqual([]);
});

test("the page's country form keeps every film", async () => {
  const { site } = await startListSite();
  expect((await site.get(PAGE)).text.match(/type="hidden" name="movie"/g)).toHaveLength(6);
});

test.each([
  [{ movies: [] }, "movies"],
  [{ movies: [{ title: "Ran" }] }, "movies"],
  [{ movies: Array(51).fill({ movie_id: 1 }) }, "movies"],
  [{ movies: [{ movie_id: 1 }], movie_id: 1 }, "movies"],
  [{ movies: [{ movie_id: 1 }, { movie_id: 99 }] }, "movies.1.movie_id"],
  [{ movies: [{ tmdb_id: 99 }] }, "movies.0.tmdb_id"],
])("a reminder for %j is refused whole", async (fields, field) => {
  const { site } = await startListSite();
  const { status, json } = await site.post("/reminders.json", { json: { email: ANN, ...fields } });
  expect([status, Object.keys(json.errors)]).toEqual([422, [field]]);
  expect(await site.rows("reminders")).toEqual([]);
});

test("/admin shows the most followed upcoming films, and new followers by week", async () => {
  const { site, adminPage } = await startListSite();
  const [ann, bob] = [await site.addUser({ login: "ann" }), await site.addUser({ login: "bob" })];
  await site.follow(ann, { id: 1 }, { id: 2 }, { id: 3 });
  const created_at = new Date(Date.now() - 7 * 86_400_000).toISOString();
  await site.database.write((db) =>
    db.updateTable("interests").set({ created_at }).where("movie_id", "=", 3).execute(),
  );
  await site.follow(bob, { id: 2 });
  const text = await (await adminPage()).text();
  const part = (id) => new RegExp(`id="${id}">(.*?)</ol>`).exec(text)[1];
  expect(part("most-followed").replace(/<.*?>| /g, "")).toBe("Narnia2Ran1");
  expect(
    part("new-followers")
      .match(/(?<=<strong>)\d+/g)
      .join(""),
  ).toBe("11000000");
});

test("the page says why a row has no film", async () => {
  const { site } = await startListSite();
  expect((await site.get(PAGE)).text).toMatch(
    /Zardoz<.*No film with this title was found.*Dune<.*Several films have this title/,
  );
});

test("oEmbed takes a list's address with its ampersands escaped", async () => {
  const { site } = await startListSite();
  const url = encodeURIComponent(site.url + PAGE.replaceAll("&", "&amp;"));
  expect((await site.get(`/oembed.json?url=${url}`)).json.title).toBe("Narnia and 5 more films");
});
