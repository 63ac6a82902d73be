import { expect, test } from "vitest";
import { htmlPage, openTab, startHost, typePassword } from "../support/browser.js";
import {
  addTitle,
  expectFollowed,
  managerTags,
  openManager,
  seedFilms,
} from "../support/manager.js";
import { startSite } from "../support/site.js";
import { startStubSite } from "../support/stub-site.js";

const zoneWrites = (stubs) =>
  stubs.state.requests.filter(
    ({ method, path }) => method !== "GET" && path.startsWith("/user.json"),
  );

test("the sign-up page sends the browser's zone", async () => {
  const site = await startSite();
  const page = await openTab({ timezoneId: "Asia/Tokyo" });
  await page.goto(`${site.url}/users/new`);
  await typePassword(page, "gwen", { password: "a long secret", button: "Sign up" });
  await expect.poll(() => site.rows("users")).toMatchObject([{ time_zone: "Asia/Tokyo" }]);
  expect(page.problems).toEqual([]);
});

test("a widget fills an unset zone once, and leaves one that is set", async () => {
  const { page, stubs } = await openManager();
  await expect.poll(() => zoneWrites(stubs)).toHaveLength(1);
  expect(JSON.stringify(zoneWrites(stubs))).toMatch(/America.+Los_Angeles/);
  await page.reload();
  await addTitle(page, "Rashomon");
  await expectFollowed(page, ["Rashomon"]);
  expect(zoneWrites(stubs)).toHaveLength(1);
});

test("the list neither waits for that write nor loads again, and its failure is not shown", async () => {
  const stubs = await startStubSite();
  seedFilms(stubs.state, 1);
  const page = await openTab();
  const writes = [];
  await page.route("**/user.json*", (route) => void writes.push(route));
  await page.goto(await startHost({ "/": htmlPage(managerTags(stubs.url)) }));
  await expectFollowed(page, ["Rashomon"]);
  await expect.poll(() => writes.length).toBe(1);
  await writes[0].abort();
  expect(stubs.requests("GET /user/interests.json")).toHaveLength(1);
  await addTitle(page, "Seven Samurai");
  await expectFollowed(page, ["Seven Samurai", "Rashomon"]);
  expect(writes).toHaveLength(1);
  expect(page.problems).toEqual([]);
});
