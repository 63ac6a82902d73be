import { describe, expect, onTestFinished, test, vi } from "vitest";
import { saveServerRegions } from "../../server/catalogue/regions.js";
import { enqueueDueNews } from "../../server/news/due.js";
import { startOf } from "../../server/util/days.js";
import {
  buttonIn,
  expectShown,
  expectText,
  htmlPage,
  logInAndAllow,
  openTab,
  startHost,
  typePassword,
} from "../support/browser.js";
import { ANN, startMailSite } from "../support/mail-site.js";
import { sendQueued } from "../support/outbox.js";
import { inDays } from "../support/site.js";

const DAYS = { US: inDays(3), GB: inDays(6), DE: inDays(8) };
const WIDGETS = {
  "follow button": 'movielist-follow movie="Ikiru"',
  "release browser": "movielist-browser",
  manager: "movielist-interests",
};

async function openBlog(widget, locale, attributes = "") {
  const mail = await startMailSite();
  const { site } = mail;
  await site.database.write((db) => saveServerRegions(db, ["US"]));
  const { id: movie_id } = await site.addMovie({ title: "Ikiru" });
  for (const [region, released_on] of Object.entries(DAYS))
    await site.addRelease({ movie_id, region, released_on });
  const tag = `<${WIDGETS[widget]} site="${site.url}" locale="en" ${attributes}></${WIDGETS[widget].split(" ")[0]}>`;
  const blog = await startHost({
    "/": htmlPage(`<script src="${site.url}/widgets/elements.js" async></script>${tag}`),
  });
  const page = await openTab({ locale });
  await page.goto(blog);
  return { ...mail, page, blog };
}

/** Sends a page's form twice, as a second tap does while the first answer is on its way. */
const tapTwice = (button) =>
  button.evaluate(async (element) => {
    const body = new URLSearchParams(new FormData(element.form, element));
    await fetch(element.form.action, { method: "POST", body, redirect: "manual" });
    element.click();
  });

/** Lets each country's day pass, and returns those on which a mail went out. */
async function daysWithMail({ site, mailer, smtp }) {
  const [{ time_zone }] = await site.rows("users");
  onTestFinished(() => void vi.useRealTimers());
  const days = [];
  for (const day of Object.values(DAYS)) {
    const before = smtp.mails.length;
    vi.useFakeTimers({ toFake: ["Date"], now: Date.parse(startOf(day, time_zone)) + 43_200_000 });
    await enqueueDueNews(site.database, new AbortController().signal);
    await sendQueued(site.database, { siteUrl: site.url, mailer });
    days.push(...smtp.mails.slice(before).map(() => day));
  }
  return days;
}

describe.each([
  ["a German browser", "de", "", "DE"],
  ["an American browser that is shown Britain", "en-US", 'region="GB"', "GB"],
])("%s", (_, locale, attributes, region) => {
  test.each(["follow button", "release browser"])(
    "follows by address in the %s, and gets one mail, on the day that it was shown",
    async (widget) => {
      const reader = await openBlog(widget, locale, attributes);
      const { page, mailTo, settle, site } = reader;
      await buttonIn(page, "Follow Ikiru").click();
      await page.getByLabel("Your email address").fill(ANN);
      await buttonIn(page, "Send").dblclick();
      await page.goto(`${(await mailTo(ANN)).link}&language=en`);
      await tapTwice(buttonIn(page, "Confirm"));
      await expectText(page.locator("h1"), "You follow this film");
      await page.reload();
      await expectText(page.locator("h1"), "You follow this film");
      await settle();
      expect(await daysWithMail(reader)).toEqual([DAYS[region]]);
      expect(reader.smtp.mails.at(-1).text).toContain(`${site.url}/movies/2?region=${region}`);
    },
  );

  test("signs up from the manager, and keeps its country", async () => {
    const { page, site } = await openBlog("manager", locale, attributes);
    await buttonIn(page, "Log in").click();
    await page.getByRole("link", { name: "Sign up" }).click();
    await typePassword(page, "ann", { button: "Sign up" });
    await tapTwice(buttonIn(page, "Allow"));
    await expectShown(buttonIn(page, "Log out"));
    expect(await site.rows("users")).toMatchObject([{ region }]);
  });
});

test("the button remembers a request, and its address only for the visit", async () => {
  const { page, mailTo } = await openBlog("follow button", "en-US");
  await buttonIn(page, "Follow Ikiru").click();
  await page.getByLabel("Your email address").fill(ANN);
  await buttonIn(page, "Send").click();
  await mailTo(ANN);
  await expectText(page.locator("[part=hint]"), "You asked to follow this film by email.");
  await page.reload();
  await expectText(page.locator("[part=hint]"), "You asked to follow this film by email.");
  await buttonIn(page, "Follow Ikiru").click();
  await expect.poll(() => page.getByLabel("Your email address").inputValue()).toBe(ANN);
  expect(await page.evaluate(() => JSON.stringify({ ...localStorage }))).not.toContain(ANN);
});

test("Log out in a widget ends the session that its login opened, and no other", async () => {
  const { page, site } = await openBlog("manager", "en-US");
  const earlier = await site.cookieOf(await site.addUser({ login: "gwen" }));
  await buttonIn(page, "Log in").click();
  await logInAndAllow(page, "gwen");
  await buttonIn(page, "Log out").click();
  await expect
    .poll(async () => (await site.rows("keys")).map(({ kind }) => kind))
    .toEqual(["api", "cookie"]);
  expect((await site.get("/account", { headers: earlier })).status).toBe(200);
  await buttonIn(page, "Log in").click();
  await expectShown(page.getByLabel("Password"));
});

/** Gwen follows Ikiru and its director. */
async function addGwen(site) {
  const gwen = await site.addUser({ login: "gwen" });
  await site.addPerson({ name: "Akira Kurosawa" });
  await site.addRole({ movie_id: 2, person_id: 1, name: "director" });
  await site.follow(gwen, { id: 2 });
  await site.post("/user/person_interests.json", { key: gwen.api_key, json: { person_id: 1 } });
  await site.get("/user.json", { method: "PUT", key: gwen.api_key, json: { region: "US" } });
}

async function logInFromFollow(page) {
  await buttonIn(page, "Follow Ikiru").click();
  await buttonIn(page, "Log in").click();
  await logInAndAllow(page, "gwen");
}

test.each(["follow button", "release browser"])(
  "the %s says that an unfollowed film stays through a followed person",
  async (widget) => {
    const { page, site } = await openBlog(widget, "en-US");
    await addGwen(site);
    await logInFromFollow(page);
    await expectShown(page.getByText("No alert is set up"));
    await buttonIn(page, "Unfollow Ikiru").click();
    await expectText(
      page.getByRole("status"),
      "Ikiru stays on your list, because you follow Akira",
    );
  },
);

test("the browser shows a follow that fails after a login under its row", async () => {
  const { page, site } = await openBlog("release browser", "en-US");
  await site.addUser({ login: "gwen" });
  await page.route("**/user/interests.json*", (route) =>
    route.request().method() === "POST" ? route.abort() : route.continue(),
  );
  await logInFromFollow(page);
  const row = page.getByRole("listitem").filter({ hasText: "Ikiru" });
  await expectText(row.getByRole("alert"), "No answer from MovieList.");
});

test("the browser shows a run as one row, whatever its times", async () => {
  const { page, site } = await openBlog("release browser", "en-US");
  const { id: movie_id } = await site.addMovie({ title: "Dreams" });
  for (const [day, note] of ["Film Club, 18:00", "Film Club, 20:30", "Film Club"].entries())
    await site.addRelease({ movie_id, note, released_on: inDays(20 + day) });
  await site.addRelease({ movie_id: 1, released_on: inDays(30) });
  // Routing turns the HTTP cache off.
  await page.route("**/releases.json*", (route) => route.continue());
  await page.reload();
  await expect
    .poll(() => page.locator("[part=title]").allTextContents())
    .toEqual(["Ikiru", "Ran", "Dreams", "Ran"]);
});

test("the button offers its calendar's address to copy", async () => {
  const { page, site } = await openBlog("follow button", "de");
  await buttonIn(page, "Add to calendar").click();
  const address = await page.getByLabel("paste this address").inputValue();
  expect((await site.get(address.replace(site.url, ""))).text).toContain(
    `DTSTART;VALUE=DATE:${DAYS.DE.replaceAll("-", "")}`,
  );
});

test("the manager says that a removed film stays through a followed person", async () => {
  const { page, site } = await openBlog("manager", "en-US", 'region="GB"');
  await addGwen(site);
  await buttonIn(page, "Log in").click();
  await logInAndAllow(page, "gwen");
  await expectShown(page.getByText("Dates for United Kingdom"));
  await expectShown(page.getByText("Your account gets the dates for United States."));
  await expectShown(page.locator(".upcoming"));
  await buttonIn(page, "Remove Ikiru").click();
  await expectShown(page.getByText("Ikiru stays on your list, because you follow Akira Kurosawa."));
  await buttonIn(page, "Change my country to United Kingdom").click();
  await expect.poll(() => site.rows("users")).toMatchObject([{ region: "GB" }]);
});
