import { expect, test } from "vitest";
import { replaceChannel, startChannel } from "../../server/accounts/channels.js";
import { smtpMailer } from "../../server/delivery/smtp.js";
import {
  buttonIn,
  expectAccessible,
  expectShown,
  expectText,
  focused,
  htmlPage,
  logInAndAllow,
  openTab,
  startHost,
} from "../support/browser.js";
import { parseCalendar } from "../support/calendar.js";
import { variants } from "../support/full-run.js";
import { send } from "../support/http.js";
import { FROM, startSmtp } from "../support/mail.js";
import { startSite } from "../support/site.js";

const EMAIL = "reader@mail.test";

/** A blog with one widget, about a film that opens on other days in the US and in Britain. */
async function openBlog(widget, { hasMail = true, attributes = "", tab, options } = {}) {
  const smtp = await startSmtp();
  const site = await startSite({
    ...(hasMail && { mailer: await smtpMailer(smtp.url, FROM) }),
    ...options,
  });
  const { id: movie_id } = await site.addMovie({ title: "Ran", year: 1985 });
  await site.addRelease({ movie_id, released_on: "2090-01-07", region: "US" });
  await site.addRelease({ movie_id, released_on: "2090-02-03", region: "GB" });
  const host = await startHost({
    "/": htmlPage(`<main><h1>Review</h1><script src="${site.url}/widgets/elements.js" async></script>
      <movielist-${widget} site="${site.url}" movie="Ran" ${attributes}></movielist-${widget}></main>`),
  });
  const page = await openTab(tab);
  await page.goto(host);
  return { site, smtp, host, page, field: page.getByLabel("Your email address") };
}

test.each(["follow", "browser"])(
  "the %s widget follows with one field, and the blog gets no key",
  async (widget) => {
    const tab = { locale: "en-GB", timezoneId: "Europe/London" };
    const { site, smtp, host, page, field } = await openBlog(widget, { tab });
    await buttonIn(page, "Follow Ran").click();
    await expect.poll(() => focused(page)).toBe("Your email address");
    await expectAccessible(page);
    await field.fill("nobody");
    await field.press("Enter");
    await expectText(page.getByRole("alert"), "That is not an email address.");
    await field.fill(EMAIL);
    await buttonIn(page, "Send").click();
    await expectText(page.locator("[part=reminder]"), `Look in your mail at ${EMAIL}`);
    expect([
      page.url(),
      await page.evaluate("Object.keys(localStorage)"),
      await site.rows("users"),
    ]).toEqual([`${host}/`, [`movielist.asked ${site.url}`], []]);

    await page.goto((await smtp.mail(1)).link);
    await buttonIn(page, "Confirm").click();
    await expect.poll(() => site.rows("interests")).toHaveLength(1);
    expect(await site.rows("users")).toMatchObject([
      { region: "GB", language: "en", time_zone: "Europe/London" },
    ]);
    expect(page.problems).toEqual([]);
  },
);

test.each(variants(["follow", "browser"]))(
  "in the %s widget, a login carries the follow on, and says that no alert is set up",
  async (widget) => {
    const { site, host, page } = await openBlog(widget);
    await site.addUser({ login: "gwen" });
    await buttonIn(page, "Follow Ran").click();
    await buttonIn(page, "Log in").click();
    await page.waitForURL(/session/);
    await expectText(page.locator("main"), "Ran");
    await expectText(page.locator("main"), new URL(host).host);
    await logInAndAllow(page, "gwen");
    await expectText(page.locator("[part=note]"), "No alert is set up");
    expect(
      await page.getByRole("link", { name: "Get the news by email" }).getAttribute("href"),
    ).toBe(`${site.url}/account#email-news`);
  },
);

test.each([
  ["email", EMAIL, "We'll email you"],
  ["webhook", "http://127.0.0.1:9/", "We'll post to your chat"],
])("with a working %s, the manager says so", async (kind, address, text) => {
  const { site, page } = await openBlog("interests");
  await site.follow(await site.addUser({ login: "gwen" }), { id: 1 });
  await site.database.write((db) =>
    replaceChannel(db, 1, kind, address).then(() => startChannel(db, 1)),
  );
  await buttonIn(page, "Log in").click();
  await logInAndAllow(page, "gwen");
  await expectText(page.locator("[part=note]"), text);
});

test("with no mail, Follow goes to the login, and the one step is the calendar", async () => {
  const { site, page } = await openBlog("follow", { hasMail: false });
  await site.addUser({ login: "gwen" });
  await buttonIn(page, "Follow Ran").click();
  await logInAndAllow(page, "gwen");
  const link = await page
    .getByRole("link", { name: "Put your films in your calendar" })
    .getAttribute("href");
  // Her account has taken the country that she was shown, which has one of the film's two dates.
  expect(parseCalendar((await send(link.replace("webcal", "http"))).text).events).toHaveLength(1);
});

test("with sign-ups closed, the field says whom it is for", async () => {
  const { page } = await openBlog("follow", { options: { allowsSignup: false } });
  await buttonIn(page, "Follow Ran").click();
  await expectText(page.locator("[part=reminder]"), "takes no new accounts");
});

test("Add to calendar needs no account, and has the reader's date", async () => {
  const { page } = await openBlog("follow", { hasMail: false, tab: { locale: "en-GB" } });
  await buttonIn(page, "Add to calendar").click();
  const address = (name) => page.getByRole("link", { name }).first().getAttribute("href");
  expect(new URL(await address("Google")).searchParams.get("dates")).toBe("20900203/20900204");
  expect(new URL(await address("Outlook")).searchParams.get("startdt")).toBe("2090-02-03");
  const file = await address(".ics");
  expect((await send(file)).text.match(/(?<=DTSTART;VALUE=DATE:)\d+/g)).toEqual(["20900203"]);
  expect(await address("Subscribe")).toBe(file.replace("http", "webcal"));
  await expectAccessible(page);
});

test.each(variants(["follow", "browser"]))(
  "the %s widget starts from the browser's country, and remembers another",
  async (widget) => {
    const { page } = await openBlog(widget, { tab: { locale: "en-GB" } });
    const detail = page.locator("[part=detail]");
    await expectText(detail, "Feb 3");
    await buttonIn(page, "Dates for United Kingdom: change").click();
    await page.getByLabel("Your country").selectOption("US");
    await expectText(detail, "Jan 7");
    await page.reload();
    await expectShown(buttonIn(page, "Dates for United States: change"));
    await expectText(detail, "Jan 7");
  },
);

test("before it is pressed, the button says that Follow brings mail", async () => {
  const { page } = await openBlog("follow");
  await expectText(page.locator("[part=hint]"), "Follow to get its dates by email.");
});

test("a page's own region is named, and stays", async () => {
  const { page } = await openBlog("follow", {
    attributes: 'region="us"',
    tab: { locale: "en-GB" },
  });
  await expectText(page.locator("[part=detail]"), "Jan 7");
  await expectText(page.locator(".tools span"), "United States");
});
