import { expect, test } from "vitest";
import { servicesOf } from "../../server/providers/user-services.js";
import {
  buttonIn,
  expectAccessible,
  expectGone,
  expectShown,
  expectText,
  focused,
  htmlPage,
  logInAndAllow,
  openTab,
  startHost,
} from "../support/browser.js";
import { DEFAULT_FONT, useFont, WIDE_FONT } from "../support/fonts.js";
import { gate } from "../support/http.js";
import { siteWithTmdb } from "../support/lookups.js";
import { followedIn } from "../support/manager.js";
import { inDays, startSite } from "../support/site.js";
import {
  MANY_SERVICES,
  OFFERS_PAGE,
  TICKETS,
  TRAILER,
  withServices,
} from "../support/where-to-watch.js";

const LONG = "The Long and Winding Story of the Lighthouse Keeper Who Counted All the Ships";

async function open(site, tags, { width = 375, locale = "en-US" } = {}) {
  const script = `<script src="${site.url}/widgets/elements.js" async></script>`;
  const page = await openTab({ viewport: { width, height: 667 }, locale });
  await page.goto(await startHost({ "/": htmlPage(`<main><h1>Club</h1>${script}${tags}</main>`) }));
  return page;
}

async function openLoggedIn(site, tags = "<movielist-interests></movielist-interests>", tab = {}) {
  const page = await open(site, tags, tab);
  await buttonIn(page, "Log in").click();
  await logInAndAllow(page, "gwen");
  await expectShown(buttonIn(page, "Log out"));
  return page;
}

async function siteWithOffers() {
  const { site, user } = await siteWithTmdb();
  return { site, user, ...(await withServices(site)) };
}

async function addLinkedFilm(site, title, release = {}) {
  const movie = await site.addMovie({ title, year: 2001, runtime: 162, trailer_url: TRAILER });
  await site.addRelease({ movie_id: movie.id, released_on: inDays(20), url: TICKETS, ...release });
  return movie;
}

const offersIn = (scope) => scope.locator("[part=offers] a").allTextContents();
const hrefOf = (scope, name) => scope.getByRole("link", { name, exact: true }).getAttribute("href");

test("the follow button names the cheapest way to watch in its country, with logos only if asked", async () => {
  const { site, offer } = await siteWithOffers();
  await offer(await site.addMovie({ title: "Ran" }), {
    US: { stream: ["Netflix", "Max", "Mubi", "Kanopy"], rent: ["Apple TV"] },
    DE: { rent: ["Maxdome"], buy: ["Apple TV"] },
  });
  const tags = ['region="US"', 'region="DE" posters', 'region="FR"'].map(
    (each) => `<movielist-follow movie="Ran" ${each}></movielist-follow>`,
  );
  const page = await open(site, tags.join(""));
  await expect.poll(() => buttonIn(page, "Follow Ran").count()).toBe(3);
  expect(await offersIn(page)).toEqual(["Stream on Netflix, Max, and 2 more", "Rent on Maxdome"]);
  expect(await hrefOf(page, "Rent on Maxdome")).toBe(OFFERS_PAGE);
  expect(await page.getByText("via JustWatch").count()).toBe(2);
  expect(await page.locator("img").count()).toBe(1);
  expect(await page.locator("[posters] img").count()).toBe(1);
  await expectAccessible(page);
});

test("all three widgets link to the trailer and the tickets, and give the runtime", async () => {
  const site = await startSite();
  await site.follow(await site.addUser({ login: "gwen" }), await addLinkedFilm(site, "Ran"));
  const tags = ["movielist-interests", "movielist-browser", "movielist-follow"];
  const page = await openLoggedIn(
    site,
    tags.map((tag) => `<${tag} movie="Ran"></${tag}>`).join(""),
  );
  for (const tag of tags) {
    const widget = page.locator(tag);
    await expectText(widget.locator("[part=runtime]"), "162 min");
    expect([await hrefOf(widget, "Trailer"), await hrefOf(widget, "Tickets")]).toEqual([
      TRAILER,
      TICKETS,
    ]);
  }
  await expectGone(page.getByText(/services|JustWatch/));
  await expectAccessible(page);
});

test.each([
  [375, "en"],
  [375, "de"],
  [1280, "de"],
])(
  "at %i px in %s and a wide font, the fullest follow button cuts off only its title, and fits the room kept for it",
  async (width, locale) => {
    const { site, offer } = await siteWithOffers();
    const movie = await addLinkedFilm(site, LONG, { format: "dvd", note: "limited" });
    await site.addRelease({ movie_id: movie.id, released_on: inDays(-5) });
    await site.database.write((db) =>
      db
        .updateTable("movies")
        .set({ synced_at: movie.created_at, image_url: "http://logos.test:9/poster.png" })
        .execute(),
    );
    await offer(movie, { US: { stream: ["Amazon Prime Video", "Criterion Channel", "Max"] } });
    const { text } = await site.get(`/embed?widget=follow&movie=${movie.id}`);
    const [reserved] = /display:block;min-height:[^&"]+/.exec(text);
    const tag = `<movielist-follow movie-id="${movie.id}" locale="${locale}" posters style="${reserved}"></movielist-follow>`;
    const page = await open(site, tag, { width });
    await useFont(page, WIDE_FONT);
    await expectText(page.locator("[part=credit]"), "TMDB");
    await expectText(page.locator("[part=hint]"), " ");

    const cutOff = await page
      .locator("[part=item] :not([part=title], [part=poster])")
      .evaluateAll((all) =>
        all
          .filter((each) => each.clientWidth && each.scrollWidth > each.clientWidth)
          .map((each) => each.textContent),
      );
    expect(cutOff).toEqual([]);
    const kept = await page
      .locator("movielist-follow")
      .evaluate((host) => Number.parseFloat(getComputedStyle(host).minHeight));
    expect((await page.locator("[part=root]").boundingBox()).height).toBeCloseTo(kept, 0);
  },
);

test("a user ticks a service in the manager, which then comes first and can narrow the list", async () => {
  const { site, user, offer, idsOf, tick } = await siteWithOffers();
  const [ran, ikiru] = [
    await site.addMovie({ title: "Ran" }),
    await site.addMovie({ title: "Ikiru" }),
  ];
  await offer(ran, { US: { stream: MANY_SERVICES } });
  await offer(ikiru, { US: { rent: ["Service 39"] } });
  await site.follow(user, ran, ikiru);
  const page = await openLoggedIn(site);
  const narrow = page.getByLabel("On your services now");
  await expect
    .poll(() => offersIn(page))
    .toContain("Stream on Service 10, Service 11, and 28 more");
  await expectGone(narrow);

  const loaded = gate();
  await page.route("**/providers.json*", (route) => loaded.opened.then(() => route.continue()));
  await buttonIn(page, "Choose your streaming services").click();
  await expectShown(page.locator("#services").getByText("Loading…"));
  loaded.open();
  const boxes = page.locator("#services label");
  await expect.poll(() => boxes.count()).toBe(12);
  await buttonIn(page, "Show all 30").click();
  await expect.poll(() => focused(page)).toBe(await boxes.nth(12).textContent());
  await page.getByLabel("Service 39").check();
  await expect
    .poll(() => offersIn(page))
    .toContain("Stream on Service 39, Service 10, and 28 more");
  expect(await servicesOf(site.database.read, user.id)).toEqual(await idsOf(["Service 39"]));
  await narrow.check();
  await expect.poll(() => followedIn(page)).toEqual(["Ran"]);
  await expectAccessible(page);

  await page.reload();
  await buttonIn(page, "Your streaming services").click();
  await expect.poll(() => boxes.count()).toBe(13);
  // Another tab ticks a service that this one knows nothing of.
  await tick(user, ["Service 39", "Service 38"]);
  await page.getByLabel("Service 39").uncheck();
  await expect
    .poll(() => servicesOf(site.database.read, user.id))
    .toEqual(await idsOf(["Service 38"]));
  await page.getByLabel("Service 38").click();
  await expectGone(narrow);
  expect(await boxes.count()).toBe(13);
});

test("with 150 films that all have offers and links, the manager keeps its height and its Tabs", async () => {
  const { site, user, offer, tick } = await siteWithOffers();
  for (let n = 1; n <= 150; n++) {
    const movie = await addLinkedFilm(site, `${LONG} ${n}`);
    await offer(movie, { US: { stream: ["Amazon Prime Video", "Netflix", "Max"] } });
    await site.follow(user, movie);
  }
  await tick(user, ["Max"]);
  const page = await openLoggedIn(site, "<movielist-interests posters></movielist-interests>", {
    locale: "en-GB",
  });
  await page.reload();
  await useFont(page, DEFAULT_FONT);
  await expectText(page.locator("[part=offers]"), "Stream on Max");
  expect((await page.locator("movielist-interests").boundingBox()).height).toBeLessThan(1600);
  const stops = [];
  while (stops.length < 25) {
    await page.keyboard.press("Tab");
    stops.push(await focused(page));
  }
  expect(stops).toEqual(
    expect.arrayContaining([
      "On your services now",
      "Your streaming services",
      "Get the dates for United Kingdom",
      "Log out",
    ]),
  );
});
