import { describe, expect, test } from "vitest";
import {
  buttonIn,
  expectGone,
  expectShown,
  expectText,
  htmlPage,
  logInAndAllow,
  openTab,
  startHost,
} from "../support/browser.js";
import { fixture } from "../support/files.js";
import { variants } from "../support/full-run.js";
import { send } from "../support/http.js";
import { addTitle, expectFollowed, movieField } from "../support/manager.js";
import { ANN, siteWithReminders } from "../support/reminders.js";
import { inDays, startSite } from "../support/site.js";
import { releasedScripts, VERSIONS } from "./releases.js";

/** A blog that serves its own copies of a released version's files. */
async function openBlog(version, body) {
  const copies = Object.entries(releasedScripts(version)).map(([name, code]) => [
    `/js/${name}`,
    code,
  ]);
  const host = await startHost({ ...Object.fromEntries(copies), "/": htmlPage(body) });
  const page = await openTab();
  await page.goto(host);
  return page;
}

const managerTags = ({ url }) =>
  `<script src="/js/interest-manager.js" async></script>
  <movielist-interests site="${url}"></movielist-interests>`;

/** Before 1.2, the widgets showed a format as it is stored, and no film had a state. */
const isBefore12 = (version) => ["1.0", "1.1"].includes(version);
const dvdLabel = (version) => (isBefore12(version) ? "dvd" : "DVD and Blu-ray");

async function startFilledSite() {
  const site = await startSite();
  const amelie = await site.addMovie({ title: "Amélie", year: 2001, on: inDays(5), format: "dvd" });
  const ran = await site.addMovie({ title: "Ran", year: 1985, on: inDays(9) });
  await site.addMovie({ title: "Ocean's Eleven", year: 2001 });
  await site.addMovie({ title: "Dune", year: 1984 });
  await site.addMovie({ title: "Dune", year: 2021 });
  const akira = await site.addPerson({ name: "Akira Kurosawa" });
  await site.addRole({ movie_id: ran.id, person_id: akira.id, name: "director" });
  return { site, amelie, gwen: await site.addUser({ login: "gwen" }) };
}

async function logIn(version, site) {
  const page = await openBlog(version, managerTags(site));
  await buttonIn(page, "Log in").click();
  await logInAndAllow(page, "gwen");
  await expectShown(buttonIn(page, "Log out"));
  return page;
}

describe.each(variants(VERSIONS))("the files of %s", (version) => {
  test("the static list shows everyone's releases, one format, and a private user's", async () => {
    const { site, amelie, gwen } = await startFilledSite();
    await site.follow(gwen, amelie);
    const list = (id, attributes) =>
      `<div id="${id}"><script src="/js/releases.js" data-site="${site.url}" ${attributes}></script></div>`;
    const page = await openBlog(
      version,
      list("all", 'data-order="asc" data-limit="5"') +
        list("theater", 'data-format="theater"') +
        list("own", `data-user="${gwen.id}" data-key="${gwen.feed_key}"`),
    );
    const titles = async (id) =>
      (await page.locator(`#${id} li`).allTextContents()).map((row) => row.split(" - ")[1]);
    await expect
      .poll(() => Promise.all(["all", "theater", "own"].map(titles)))
      .toEqual([["Amélie", "Ran"], ["Ran"], ["Amélie"]]);
    expect(await page.locator("#own time").getAttribute("datetime")).toBe(inDays(5));
    expect(page.problems).toEqual([]);
  });

  test("the manager logs in, suggests, adds, explains refusals, removes and logs out", async () => {
    const { site } = await startFilledSite();
    const page = await logIn(version, site);
    await movieField(page).fill("ame");
    await page.getByRole("option", { name: "Amélie (2001)" }).click();
    await expectFollowed(page, ["Amélie"]);
    await addTitle(page, "No Such Film");
    await expectText(page.getByRole("alert"), "No movie has the title “No Such Film”");
    // This manager tells the two refusals apart by the word "several" in MovieList-Errors.
    await addTitle(page, "Dune");
    await expectText(page.getByRole("alert"), "Several movies have the title “Dune”");
    await buttonIn(page, "Dune (2021)").click();
    await expectFollowed(page, ["Dune", "Amélie"]);
    await buttonIn(page, "Remove Amélie").click();
    await expect.poll(() => site.rows("interests")).toHaveLength(1);

    await page.reload();
    await expectFollowed(page, ["Dune"]);
    const revoking = page.waitForResponse(/session\.json/);
    await buttonIn(page, "Log out").click();
    expect((await revoking).ok()).toBe(true);
    await page.reload();
    await expectShown(buttonIn(page, "Log in"));
    expect(page.problems).toEqual([]);
  });

  test("the manager's panels show what is coming, follow people and import", async () => {
    const { site } = await startFilledSite();
    const page = await logIn(version, site);
    await buttonIn(page, "See what is coming out").click();
    await page.getByRole("option", { name: "Amélie (2001)" }).click();
    await expectText(page.locator("#upcoming"), "Amélie");
    expect(await page.locator("#upcoming time").getAttribute("datetime")).toBe(inDays(5));

    await buttonIn(page, "Follow a director or an actor").click();
    await page.getByRole("combobox", { name: "Follow a person" }).fill("kuro");
    await page.getByRole("option", { name: "Akira Kurosawa" }).click();
    await expectText(page.locator("#upcoming"), "Ran");
    await buttonIn(page, "Unfollow Akira Kurosawa").click();
    await expectGone(page.locator("#upcoming").getByText("Ran"));

    await buttonIn(page, "Import a watchlist").click();
    await page
      .getByLabel("Letterboxd")
      .setInputFiles(fixture("watchlists/letterboxd-watchlist.csv"));
    await expectText(page.locator("#import"), "Added: 2.");
    await expectShown(page.getByText("A Film Nobody Made (2020)"));
    await expectFollowed(page, ["Dune", "Ocean's Eleven", "Amélie"]);
    expect(page.problems).toEqual([]);
  });

  test("the manager's sharing panel gives links that work, and replaces the secret one", async () => {
    const { site, amelie, gwen } = await startFilledSite();
    await site.follow(gwen, amelie);
    const page = await logIn(version, site);
    const linkTo = async (name) =>
      (await page.getByRole("link", { name }).getAttribute("href")).replace("webcal", "http");

    await buttonIn(page, "Share your list, or subscribe to it").click();
    const old = await linkTo("Subscribe in a calendar");
    expect((await send(old)).text).toContain("Amélie");
    await buttonIn(page, "Replace the secret link").click();
    await expectText(page.getByRole("status"), "The old link no longer works");
    expect((await send(old)).status).toBe(404);
    // From 1.1 on, this link leads to the news, so there has to be some.
    await site.addRelease({ movie_id: amelie.id, released_on: inDays(20), format: "digital" });
    expect((await send(await linkTo("feed reader"))).text).toContain("Amélie");

    await page.getByLabel("Make my list public").click();
    const tag = await page.getByRole("textbox", { name: "Script tag for your blog" }).inputValue();
    await expectText((await openBlog(version, tag)).locator("li"), "Amélie");
    expect(page.problems).toEqual([]);
  });

  test("the release browser pages, filters, logs in to follow, and links to a film", async () => {
    const site = await startSite();
    for (let day = 1; day <= 25; day++) {
      const format = day % 5 ? "theater" : "dvd";
      await site.addMovie({ title: `Film ${day}`, on: inDays(day), format });
    }
    await site.addUser({ login: "gwen" });
    const page = await openBlog(
      version,
      `<script src="/js/release-browser.js" async></script>
    <movielist-browser site="${site.url}"></movielist-browser>`,
    );
    const expectRows = (count) =>
      expect.poll(() => page.locator("[part=title]").count()).toBe(count);
    await expectRows(20);
    await page.locator("#more").evaluate((more) => more.scrollIntoView());
    await expectRows(25);
    await buttonIn(page, dvdLabel(version)).click();
    await expectRows(5);

    await buttonIn(page, "Follow Film 5").click();
    await logInAndAllow(page, "gwen");
    await expect.poll(() => site.rows("interests")).toMatchObject([{ movie_id: 5 }]);
    await buttonIn(page, "Unfollow Film 5").click();
    await expect.poll(() => site.rows("interests")).toEqual([]);
    await page.getByRole("link", { name: "Film 5", exact: true }).click();
    await expectText(page.locator("h1"), "Film 5");
    expect(page.problems).toEqual([]);
  });

  test("on a page, the SDK may read the headers for paging and for a refusal", async () => {
    const { site, gwen } = await startFilledSite();
    const page = await openBlog(
      version,
      `<script type="module">
    import { createClient } from "/js/sdk.js";
    const client = createClient({ site: "${site.url}", apiKey: "${gwen.api_key}" });
    const titles = [];
    for await (const { movie } of client.releases.all({ limit: 1 })) titles.push(movie.title);
    const { fullMessages } = await client.interests.add("Dune").catch((error) => error);
    document.body.textContent = [...titles, ...fullMessages].join(", ");
  </script>`,
    );
    await expectText(page.locator("body"), "Amélie, Ran, Movie title fits several movies");
  });
});

describe.each(variants(VERSIONS.slice(1)))("what came after 1.0, in the files of %s", (version) => {
  test("the follow button finds its film, shows its date, and logs in to follow", async () => {
    const { site, amelie } = await startFilledSite();
    const tags = [`movie-id="${amelie.id}"`, 'movie="Dune (1984)"', 'movie="Dune"'].map(
      (film) => `<movielist-follow site="${site.url}" ${film}></movielist-follow>`,
    );
    const page = await openBlog(
      version,
      `<script src="/js/follow.js" async></script>${tags.join("")}`,
    );
    const undated = isBefore12(version) ? ["No date announced"] : ["Out since 1984", ""];
    const details = page.locator("[part=detail], [movie^=Dune] [part=state]");
    await expect
      .poll(() => details.allTextContents())
      .toEqual([expect.stringContaining(`· ${dvdLabel(version)}`), ...undated]);
    await expectText(page.getByRole("alert"), "fits several movies");
    await buttonIn(page, "Follow Amélie").click();
    await logInAndAllow(page, "gwen");
    await expect.poll(() => site.rows("interests")).toMatchObject([{ movie_id: amelie.id }]);
    await buttonIn(page, "Unfollow Amélie").click();
    await expect.poll(() => site.rows("interests")).toEqual([]);
    expect(page.problems).toEqual([]);
  });
});

describe.each(variants(VERSIONS.slice(2)))("what came after 1.1, in the files of %s", (version) => {
  test("elements.js defines all three tags, and its button follows by email address", async () => {
    const { site, smtp, followed } = await siteWithReminders();
    const tags = ["interests", "browser", "follow"].map(
      (name) => `<movielist-${name} site="${site.url}" movie="Ikiru"></movielist-${name}>`,
    );
    const page = await openBlog(
      version,
      `<script src="/js/elements.js" async></script>${tags.join("")}`,
    );
    await expectShown(buttonIn(page.locator("movielist-interests"), "Log in"));
    await expectShown(buttonIn(page.locator("movielist-browser"), "Follow Ran"));
    await buttonIn(page.locator("movielist-follow"), "Follow Ikiru").click();
    await page.getByLabel("Your email address").fill(ANN);
    await buttonIn(page, "Send").click();
    await expectText(page.locator("[part=reminder]"), `Look in your mail at ${ANN}`);

    await page.goto((await smtp.mail(1)).link);
    await buttonIn(page, "Confirm").click();
    await expect.poll(followed).toEqual([2]);
    expect(page.problems).toEqual([]);
  });

  test("the SDK's visitor logs in, keeps its intent, and follows", async () => {
    const { site } = await startFilledSite();
    const page = await openBlog(
      version,
      `<script type="module">
    import { createVisitor } from "/js/sdk.js";
    const visitor = createVisitor({ site: "${site.url}" });
    await visitor.ready;
    if (visitor.isLoggedIn) {
      const [{ movie_title }] = await visitor.client.interests.add(visitor.intent.title);
      document.body.textContent = "Following " + movie_title;
    } else await visitor.logIn({ intent: { title: "ran" } });
  </script>`,
    );
    await logInAndAllow(page, "gwen");
    await expectShown(page.getByText("Following Ran"));
    expect(page.problems).toEqual([]);
  });
});
