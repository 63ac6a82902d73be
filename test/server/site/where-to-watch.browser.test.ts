import { expect, test } from "vitest";
import { servicesOf } from "../../../server/providers/user-services.js";
import {
  buttonIn,
  expectAccessible,
  expectGone,
  expectText,
  openTab,
} from "../../support/browser.js";
import { siteWithTmdb } from "../../support/lookups.js";
import { inDays, startSite } from "../../support/site.js";
import {
  MANY_SERVICES,
  OFFERS_PAGE,
  TICKETS,
  TRAILER,
  withServices,
} from "../../support/where-to-watch.js";

async function tabOf(site, user) {
  const extraHTTPHeaders = await site.cookieOf(user);
  const [name, value] = extraHTTPHeaders.Cookie.split("=");
  const page = await openTab({ viewport: { width: 375, height: 667 } });
  await page.context().addCookies([{ name, value, url: site.url }]);
  return page;
}

const hrefOf = (page, name) => page.getByRole("link", { name, exact: true }).getAttribute("href");

test("a film's page has the offers of the reader's country, their own services first", async () => {
  const { site, user } = await siteWithTmdb();
  const { offer, tick } = await withServices(site);
  const ran = await site.addMovie({ title: "Ran" });
  await offer(ran, {
    US: { stream: ["Netflix", "<b>Mubi</b>"], buy: ["Apple TV"] },
    DE: { rent: ["Maxdome"] },
  });
  await tick(user, ["<b>Mubi</b>"]);
  const page = await tabOf(site, user);
  const offers = () => page.locator(".offers :is(dt, bdi, small)").allTextContents();

  await page.goto(`${site.url}/movies/${ran.id}`);
  expect(await offers()).toEqual([
    "Stream",
    "<b>Mubi</b>",
    "you have it",
    "Netflix",
    "Buy",
    "Apple TV",
  ]);
  expect(await hrefOf(page, "See these offers on TMDB")).toBe(OFFERS_PAGE);
  await expectText(page.locator(".offers"), "Offers from JustWatch");
  await expectAccessible(page);

  await page.goto(`${site.url}/movies/${ran.id}?region=DE`);
  expect(await offers()).toEqual(["Rent", "Maxdome"]);
  await page.goto(`${site.url}/movies/${ran.id}?region=FR`);
  await expectGone(page.getByText(/Where to watch|JustWatch/));
});

test("a film's page and the release rows have the runtime, the trailer and the tickets", async () => {
  const site = await startSite();
  const ran = await site.addMovie({ title: "Ran", runtime: 162, trailer_url: TRAILER });
  await site.addRelease({ movie_id: ran.id, released_on: inDays(3), url: TICKETS });
  const page = await openTab();
  for (const path of [`/movies/${ran.id}`, "/releases"]) {
    await page.goto(site.url + path);
    await expectText(page.locator("main"), "162 min");
    expect([await hrefOf(page, "Trailer"), await hrefOf(page, "Tickets")]).toEqual([
      TRAILER,
      TICKETS,
    ]);
    await expectAccessible(page);
  }
});

test("the account page folds the unusual services, and never one that is ticked", async () => {
  const { site, user } = await siteWithTmdb();
  const { offer, tick, idsOf } = await withServices(site);
  await offer(await site.addMovie({ title: "Ran" }), {
    US: { stream: MANY_SERVICES },
    DE: { stream: ["Joyn"] },
  });
  await tick(user, ["Joyn"], "DE");
  const page = await tabOf(site, user);
  await page.goto(`${site.url}/account`);
  const shown = page.locator(".services label:visible");
  expect(await shown.allTextContents()).toEqual([...MANY_SERVICES.slice(0, 12), "Joyn"]);

  await page.getByText("18 more services").click();
  await page.getByLabel("Service 39").check();
  await buttonIn(page, "Save services").click();
  await expectText(page.getByRole("status"), "Your services are saved.");
  expect((await shown.allTextContents()).slice(12)).toEqual(["Service 39", "Joyn"]);
  expect(await servicesOf(site.database.read, user.id)).toEqual([
    ...(await idsOf(["Service 39"])),
    ...(await idsOf(["Joyn"], "DE")),
  ]);
  await expectAccessible(page);

  const headers = await site.cookieOf(user);
  for (const services of ["x", "99999"]) {
    const refused = await site.post("/account/services", { headers, form: { services } });
    expect(refused.status).toBe(422);
  }
  expect(await servicesOf(site.database.read, user.id)).toHaveLength(2);
  await site.post("/account/services", { headers, form: {} });
  expect(await servicesOf(site.database.read, user.id)).toEqual([]);
});

test("where no service is known, the account page says nothing of them", async () => {
  const site = await startSite();
  await withServices(site);
  const headers = await site.cookieOf(await site.addUser({ login: "gwen" }));
  const { status, text } = await site.get("/account", { headers });
  expect(status).toBe(200);
  expect(text).not.toMatch(/streaming service|JustWatch/);
});
