import { describe, expect, test } from "vitest";
import {
  buttonIn,
  expectAccessible,
  expectShown,
  expectText,
  openTab,
  typePassword,
} from "../../support/browser.js";
import { variants } from "../../support/full-run.js";
import { inDays, PASSWORD, startSite } from "../../support/site.js";

const MARKUP = `<img src=x onerror="alert(1)"> & Co's`;

async function visitSite(options) {
  const site = await startSite({ prefix: "/films" });
  const gwen = await site.addUser({ login: "gwen", public: true });
  await site.follow(
    gwen,
    await site.addMovie({ title: MARKUP, description: MARKUP, on: inDays(1), format: "dvd" }),
  );
  await site.addMovie({ title: "Rashomon", year: 1950, on: inDays(2) });
  await site.addPerson({ name: "Akira Kurosawa" });
  await site.addRole({ movie_id: 2, person_id: 1, name: "director" });
  const page = await openTab(options);
  const open = (path) => page.goto(site.url + path);
  const openAsGwen = async (path) => {
    await open(`/session/new?return_to=${path}`);
    await typePassword(page, "gwen");
    await page.waitForURL(site.url + path);
  };
  return { site, gwen, page, open, openAsGwen };
}

test.each(variants(["light", "dark"]))(
  "every page is accessible and fits 320 px, in %s",
  async (colorScheme) => {
    const { page, open, openAsGwen } = await visitSite({
      colorScheme,
      viewport: { width: 320, height: 640 },
    });
    await openAsGwen("/account");
    const consent = `/authorize?redirect_uri=https://blog.example&code_challenge=${"c".repeat(43)}&code_challenge_method=S256`;
    for (const path of [
      "/",
      "/?query=a",
      "/?query=kuro",
      "/movies/1",
      "/movies/2",
      "/people/1",
      "/embed",
      "/embed?where=static&look=posters",
      "/account",
      "/user/interests",
      "/session/new",
      "/users/new",
      consent,
      "/missing",
    ]) {
      await open(path);
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(320);
    }
    expect(page.problems).toEqual([]);
  },
);

test("on a phone, a title stands beside its poster, however long its release's note is", async () => {
  const site = await startSite();
  const { id } = await site.addMovie({ title: "Rashomon", image_url: `${site.url}/poster.png` });
  const note = "Toronto International Film Festival";
  await site.addRelease({ movie_id: id, released_on: inDays(3), note });
  const page = await openTab({ viewport: { width: 320, height: 640 } });
  await page.goto(`${site.url}/releases`);
  const poster = await page.locator(".thumbnail").boundingBox();
  const title = await page.getByRole("link", { name: "Rashomon" }).boundingBox();
  expect(title.x).toBeGreaterThan(poster.x + poster.width);
  expect(title.width).toBeGreaterThan(title.height * 2);
});

test("a title and a query are text", async () => {
  const { page, open } = await visitSite();
  for (const path of ["/", "/movies/1", `/?query=${encodeURIComponent(MARKUP)}`]) {
    await open(path);
    await expectText(page.locator("main"), MARKUP);
    expect(await page.locator("img").count()).toBe(0);
  }
});

test("a visitor searches, signs up on the way to following, and follows a film and its director", async () => {
  const { site, page, open } = await visitSite({ javaScriptEnabled: false });
  await open("/");
  await page.getByRole("searchbox").fill("rashmon");
  await buttonIn(page, "Search").click();
  await page.getByRole("link", { name: "Rashomon" }).click();
  await buttonIn(page, "Follow").click();
  await page.getByRole("link", { name: "Sign up" }).click();
  await typePassword(page, "sam", { button: "Sign up" });
  await expectShown(buttonIn(page, "Unfollow"));
  await page.getByRole("link", { name: "Akira Kurosawa" }).click();
  await buttonIn(page, "Follow").click();
  await buttonIn(page, "Unfollow").click();
  await expectShown(buttonIn(page, "Follow"));
  expect([
    (await site.rows("interests")).at(-1),
    await site.rows("person_interests"),
  ]).toMatchObject([{ user_id: 2, movie_id: 2 }, []]);
});

describe("the account page", () => {
  test("makes an API key, shows it once, and revokes keys and sites", async () => {
    const { site, page, open, openAsGwen } = await visitSite();
    const Origin = "https://blog.example";
    const siteKeys = [await site.addKey(1, "site", Origin), await site.addKey(1, "site", Origin)];
    await openAsGwen("/account");
    await page.getByLabel("Name of a new key").fill("cron");
    await buttonIn(page, "Make an API key").click();
    const apiKey = await page.getByRole("status").locator("code").textContent();
    const statuses = () =>
      Promise.all(
        [apiKey, ...siteKeys].map(
          async (key) => (await site.get("/user.json", { key, headers: { Origin } })).status,
        ),
      );
    expect(await statuses()).toEqual([200, 200, 200]);
    await open("/account");
    expect(await page.content()).not.toContain(apiKey);
    await buttonIn(page, `Revoke ${Origin}`).click();
    await expect.poll(statuses).toEqual([200, 401, 401]);
    await buttonIn(page, "Revoke cron").click();
    await expect.poll(statuses).toEqual([401, 401, 401]);
  });

  test("changes the password and deletes the account, each only with the current password", async () => {
    const { site, gwen, page, openAsGwen } = await visitSite();
    await openAsGwen("/account");
    const changeFrom = async (current) => {
      await page.getByLabel("Current password").fill(current);
      await page.getByLabel("New password").fill("a better password");
      await buttonIn(page, "Change password").click();
    };
    const deleteWith = async (password) => {
      await page.getByLabel("Password, to confirm").fill(password);
      await buttonIn(page, "Delete account").click();
    };
    await changeFrom("a guess");
    await expectText(page.getByRole("alert"), "Current password is wrong");
    await changeFrom(PASSWORD);
    await expectText(page.getByRole("status"), "Your password is changed.");
    expect((await site.get("/user.json", { key: gwen.api_key })).status).toBe(401);
    await deleteWith(PASSWORD);
    await expectText(page.getByRole("alert"), "Current password is wrong");
    await deleteWith("a better password");
    await expectText(page.locator("h1"), "Your account is deleted");
    await page.getByRole("link", { name: "Go to the home page" }).click();
    await expectShown(page.getByRole("link", { name: "Log in" }));
    expect([await site.rows("users"), await site.rows("interests")]).toEqual([[], []]);
  });

  test("can't revoke another user's key", async () => {
    const site = await startSite();
    const gwen = await site.addUser({ login: "gwen" });
    await site.post("/account/keys/1?_method=delete", {
      headers: await site.cookieOf(await site.addUser({ login: "sam" })),
    });
    expect((await site.get("/user.json", { key: gwen.api_key })).status).toBe(200);
  });
});
