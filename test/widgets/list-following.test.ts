import { expect, test } from "vitest";
import {
  buttonIn,
  expectAccessible,
  expectShown,
  expectText,
  htmlPage,
  logInAndAllow,
  openTab,
  startHost,
} from "../support/browser.js";
import { expectTitles, FOUND, listTags, startListSite } from "../support/film-list.js";
import { gate } from "../support/http.js";
import { ANN } from "../support/mail-site.js";
import { expectFollowed, managerTags } from "../support/manager.js";

const ALL = [...FOUND].sort();
const EVENTS =
  '<script>reminders = []; document.addEventListener("movielist:reminder", ({ target, detail }) => reminders.push([target.localName, detail]))</script>';

async function openPost({ server, tab, more = () => "", attributes = "", isFramed } = {}) {
  const list = await startListSite(server);
  const { url } = list.site;
  const post = htmlPage(
    `<main><h1>Post</h1>${listTags(url, `follow ${attributes}`)}${more(url)}</main>`,
    EVENTS,
  );
  const frame = htmlPage('<iframe src="/post" style="width:800px;height:700px"></iframe>');
  const page = await openTab(tab);
  const host = await startHost({ "/": isFramed ? frame : post, "/post": post });
  await page.goto(host);
  return { ...list, page, gwen: await list.site.addUser({ login: "gwen" }) };
}

test("a guest follows all with one address, one mail and one Confirm", async () => {
  const { page, mailTo, mailsTo, settle, followedTitles, site } = await openPost({
    tab: { locale: "de-DE" },
  });
  await buttonIn(page, "Follow all").dblclick();
  await expectText(page.locator("[part=reminder]"), "one of these films");
  await expectAccessible(page);
  // The field has the focus.
  await page.keyboard.type(`${ANN}\n`);
  await expectText(page.locator("[part=reminder]"), `Look in your mail at ${ANN}`);
  const movies = [{ movie_id: 2 }, { tmdb_id: 10 }, { movie_id: 3 }, { movie_id: 1 }];
  expect(await page.evaluate("reminders")).toEqual([["movielist-releases", { movies }]]);

  await page.goto(`${(await mailTo(ANN)).link}&language=en`);
  await buttonIn(page, "Confirm").click();
  await expectText(page.locator("h1"), "You follow these 4 films");
  expect(await followedTitles()).toEqual(ALL);
  expect((await site.rows("users")).at(-1).region).toBe("DE");
  await settle();
  expect(mailsTo(ANN)).toHaveLength(1);
});

test.each(["card", "posters"])(
  "as %s, a row's form opens under that row, for that film",
  async (look) => {
    const { page, site } = await openPost({
      attributes: `look="${look}"`,
      tab: { viewport: { width: 375, height: 700 } },
    });
    await buttonIn(page, "Follow Heat").click();
    await expectText(page.locator("[part=reminder]"), "It is out already.");
    await buttonIn(page, "Follow Harbour").click();
    await expectText(page.locator("[part=reminder]"), "when the date changes");
    const topOf = async (locator) => (await locator.boundingBox()).y;
    const field = page.getByLabel("Your email address");
    expect(await topOf(field)).toBeGreaterThan(await topOf(buttonIn(page, "Follow Harbour")));
    expect(await topOf(field)).toBeLessThan(await topOf(buttonIn(page, "Follow Ran")));
    await page.keyboard.type(`${ANN}\n`);
    await expect.poll(() => site.rows("reminders")).toMatchObject([{ tmdb_id: 10 }]);
  },
);

test("the follow button reports a reminder too", async () => {
  const { page } = await openPost({
    more: (site) =>
      `<script src="${site}/widgets/follow.js"></script><movielist-follow movie="Dune (1984)"></movielist-follow>`,
  });
  await buttonIn(page, "Follow Dune").click();
  await page.getByLabel("Your email address").fill(ANN);
  await buttonIn(page, "Send").click();
  await expect
    .poll(() => page.evaluate("reminders"))
    .toEqual([["movielist-follow", { movies: [{ movie_id: 4 }] }]]);
});

test("a press waits for the code, however slowly it comes", async () => {
  const { page } = await openPost({ tab: { hasTouch: true } });
  const loaded = gate();
  await page.route("**/list-follow.js", (route) => loaded.opened.then(() => route.continue()));
  await buttonIn(page, "Follow Ran").tap();
  await expectShown(page.locator("[aria-busy]"));
  await buttonIn(page, "Follow Ran").tap();
  loaded.open();
  await expectShown(page.getByLabel("Your email address"));
});

test("if the code can't load, Follow leads to the list's page", async () => {
  const { page } = await openPost();
  await page.route("**/list-follow.js", (route) => route.abort());
  await buttonIn(page, "Follow Ran").click();
  await expectText(page.locator("h1"), "Narnia and 5 more films");
  await expectShown(buttonIn(page, "Follow all"));
});

test("without mail, Follow all goes through the login, and the page's other widgets show it", async () => {
  const { page, site, gwen, followedTitles } = await openPost({
    server: { mailer: undefined },
    more: managerTags,
  });
  await site.get("/user.json", { method: "PUT", key: gwen.api_key, json: { region: "DE" } });
  await buttonIn(page, "Follow all").click();
  await logInAndAllow(page, "gwen");
  await expectFollowed(page, FOUND);
  await expectShown(buttonIn(page, "You follow all of these films."));
  await expectText(page.locator("movielist-releases [part=item]").nth(1), "Jan 12, 2090");

  await buttonIn(page, "Remove Harbour").click();
  await buttonIn(page, "Follow Harbour").click();
  await buttonIn(page, "Unfollow Ran").click();
  await expectFollowed(page, ["Narnia", "Harbour", "Heat"]);
  expect(await followedTitles()).toEqual(["Harbour", "Heat", "Narnia"]);

  // With a stored key, the list shows what is followed before anyone reaches for it.
  await page.mouse.move(0, 0);
  await page.reload();
  await expectShown(buttonIn(page, "Unfollow Harbour"));
  await buttonIn(page, "Log out").click();
  await expectShown(buttonIn(page, "Follow Harbour"));
  expect(page.problems).toEqual([]);
});

test("a user's Follow of a film that only TMDB knows keeps the focus on its button", async () => {
  const { page, followedTitles } = await openPost({ server: { mailer: undefined } });
  await buttonIn(page, "Follow Ran").click();
  await logInAndAllow(page, "gwen");
  await expectShown(buttonIn(page, "Unfollow Ran"));
  await buttonIn(page, "Follow Harbour").press("Enter");
  await expectShown(page.locator('[href*="/movies/6"]'));
  await expectShown(page.getByText("No alert is set up"));
  await page.keyboard.press("Enter");
  await expect.poll(followedTitles).toEqual(["Ran"]);
});

test("if one film of Follow all fails, the others are followed, and a retry adds it", async () => {
  const { page, tmdb, followedTitles } = await openPost({ server: { mailer: undefined } });
  await buttonIn(page, "Follow all").click();
  tmdb.fault = () => [401];
  await logInAndAllow(page, "gwen");
  await expectText(page.getByRole("alert"), "can't be reached");
  expect(await followedTitles()).toEqual(["Heat", "Narnia", "Ran"]);
  tmdb.fault = () => undefined;
  await buttonIn(page, "Try again").click();
  await expect.poll(followedTitles).toEqual(ALL);
});

test("in a frame, the login opens a window", async () => {
  const { page, followedTitles } = await openPost({
    server: { mailer: undefined },
    isFramed: true,
  });
  const frame = page.frameLocator("iframe");
  await expectTitles(frame, ["Narnia", "Harbour", "Heat", "Zardoz", "Ran", "Dune"]);
  const popup = page.context().waitForEvent("page");
  await buttonIn(frame, "Follow all").click();
  await logInAndAllow(await popup, "gwen");
  await expectShown(buttonIn(frame, "Unfollow Narnia"));
  await expect.poll(followedTitles).toEqual(ALL);
});
