import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { drawPoster } from "../../server/demo/posters.js";
import { htmlPage, startHost } from "../support/browser.js";
import { ENGINES, startEngine, until } from "../support/engines/index.js";
import { FOUND, listTags, startListSite } from "../support/film-list.js";
import { variants } from "../support/full-run.js";
import { FIRST, HOSTS, listsOn, serveHostPage } from "../support/host-pages.js";
import { ANN } from "../support/mail-site.js";
import { managerTags } from "../support/manager.js";
import { afterNextFrame, afterScrollIsUnpinned } from "../support/page-events.js";
import { inDays, PASSWORD, startSite } from "../support/site.js";

async function siteWithFilms(count) {
  const site = await startSite();
  const films = [];
  for (let n = 1; n <= count; n++)
    films.push(await site.addMovie({ title: `Film ${n}`, on: inDays(n) }));
  return { ...site, films, gwen: await site.addUser({ login: "gwen" }) };
}

for (const engine of ENGINES) {
  describe.skipIf(!engine.found && process.env.CI !== "true")(engine.name, () => {
    let tab = null;
    beforeAll(async () => {
      tab = await startEngine(engine);
    });
    beforeEach(() => tab.newTab());
    afterAll(() => tab?.close());

    async function open(body, isFramed) {
      const frame = '<iframe src="/inner" style="border:0;width:800px;height:600px"></iframe>';
      await tab.go(
        await startHost({ "/": htmlPage(isFramed ? frame : body), "/inner": htmlPage(body) }),
      );
    }

    async function logIn(isFramed) {
      if (isFramed) await until("the login's window", tab.toPopup);
      await tab.fill("Username", "gwen");
      await tab.fill("Password", PASSWORD);
      await tab.click("Log in");
      // The window may close before the click is reported.
      await tab.see("Allow").then(() => tab.click("Allow").catch(() => {}));
      await tab.toTab();
    }

    // Chromium has these in release-list-hosts.test.ts.
    test.each(engine.name === "Chromium" ? [] : Object.keys(HOSTS))(
      "the list appears once at its tag: %s",
      async (name) => {
        await tab.go(await serveHostPage(HOSTS[name]));
        await expect.poll(() => listsOn(tab)).toEqual([FIRST]);
      },
    );

    test("a lazy poster loads in the list and in the frame", async () => {
      const site = await startSite();
      const poster = { body: drawPoster("Ran"), headers: { "Content-Type": "image/png" } };
      const image_url = `${await startHost({ "/ran.png": poster })}/ran.png`;
      await site.addMovie({ title: "Ran", image_url, on: inDays(1) });
      const posterWidth = () => tab.evaluate('document.querySelector("img").naturalWidth');

      await open(`<script src="${site.url}/releases.js?show=posters"></script>`);
      await expect.poll(posterWidth).toBe(240);
      await tab.go(`${site.url}/releases/frame`);
      await expect.poll(posterWidth).toBe(240);
    });

    const PLACES = [
      ["on a page", false],
      ["in a frame", true],
    ];

    test.each(variants(PLACES))(
      "the manager logs in, adds, is refused, removes and logs out %s",
      async (_name, isFramed) => {
        const site = await siteWithFilms(2);
        await open(managerTags(site.url), isFramed);
        await tab.click("Log in");
        await logIn(isFramed);
        for (const title of ["Film 1", "Film 2", "Zardoz"]) {
          await tab.fill("Add a movie", title);
          await tab.click("Add");
          await tab.see(
            title === "Zardoz" ? "No movie has the title “Zardoz”." : `Remove ${title}`,
          );
        }
        await tab.click("Remove Film 1");
        await expect.poll(() => site.rows("interests")).toMatchObject([{ movie_id: 2 }]);

        await tab.go(await tab.evaluate("location.href"));
        await tab.see("Remove Film 2");
        await tab.click("Log out");
        await tab.see("Log in");
      },
    );

    test.each(variants(PLACES))(
      "a follow button comes back from the login with its film followed %s",
      async (_name, isFramed) => {
        const site = await siteWithFilms(2);
        const buttons =
          '<movielist-follow movie="Film 1"></movielist-follow><movielist-follow movie-id="2"></movielist-follow>';
        await open(`<script src="${site.url}/widgets/follow.js"></script>${buttons}`, isFramed);
        await tab.click("Follow Film 2");
        await logIn(isFramed);
        await tab.see("Unfollow Film 2");
        await expect.poll(() => site.rows("interests")).toMatchObject([{ movie_id: 2 }]);
        await tab.click("Unfollow Film 2");
        await expect.poll(() => site.rows("interests")).toEqual([]);
      },
    );

    test("a blogger's list follows all its films by address", async () => {
      const { site, mailTo, followedTitles } = await startListSite();
      await open(listTags(site.url, "follow"));
      await tab.click("Follow all");
      await tab.fill("Your email address", ANN);
      await tab.click("Send");
      await tab.go((await mailTo(ANN)).link);
      await tab.click("Confirm");
      await expect.poll(followedTitles).toEqual([...FOUND].sort());
    });

    test("Back lands on the same row under a manager that grows, and shows a title that has changed", async () => {
      const site = await siteWithFilms(70);
      await site.follow(site.gwen, ...site.films.slice(60));
      await open(
        `${managerTags(site.url)}<script src="${site.url}/widgets/release-browser.js" async></script><movielist-browser></movielist-browser>`,
      );
      await tab.click("Log in");
      await logIn();
      await tab.see("Remove Film 70");
      await until("the third page", () =>
        tab.evaluate("scrollTo(0, 1e5)").then(() => tab.locate("Film 45")),
      );
      await tab.locate("Film 30", true);
      await afterNextFrame(tab);
      const { y } = await tab.see("Film 30");
      await tab.click("Film 30");
      await until("the film's page", () => tab.evaluate('document.title.startsWith("Film 30")'));
      const { api_key: key } = await site.addUser({ login: "root", admin: true });
      await site.post("/movies/31.json?_method=put", { key, json: { title: "Renamed" } });

      await tab.back();
      await tab.see("Remove Film 70");
      await tab.see("Renamed");
      await afterScrollIsUnpinned(tab);
      expect(Math.abs((await tab.see("Film 30")).y - y)).toBeLessThan(3);
    });
  });
}
