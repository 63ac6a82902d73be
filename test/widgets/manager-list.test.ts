import { expect, test } from "vitest";
import {
  buttonIn,
  expectAccessible,
  expectGone,
  expectShown,
  expectText,
  focused,
} from "../support/browser.js";
import { addTitle, followedIn, movieField, openManager } from "../support/manager.js";
import { inDays } from "../support/site.js";

const PHONE = { viewport: { width: 375, height: 667 } };
const LONG = "The Long and Winding Story of the Lighthouse Keeper Who Counted All the Ships";
const THIS_YEAR = Number(inDays(0).slice(0, 4));

function follow(state, title, year, dates = {}) {
  const { id } = state.addMovie({ title, year, source: "tmdb" });
  for (const [format, day] of Object.entries(dates))
    state.addRelease({ movie_id: id, released_on: inDays(day), format });
  state.addInterest("gwen", id);
  return id;
}

/** Thirty each that are out now, coming and undated, and sixty old ones. Two have news. */
function follow150(state) {
  state.setRegion("US");
  for (let n = 1; n <= 30; n++) {
    const id = follow(state, `Now ${n}: ${LONG}`, THIS_YEAR, { theater: -n });
    if (n <= 2) state.addRelease({ movie_id: id, released_on: inDays(60), format: "dvd" });
    follow(state, `Next ${n}: ${LONG}`, THIS_YEAR, { theater: n + 1 });
    follow(state, `Undated ${n}`, THIS_YEAR + 2);
    for (const name of ["Old", "Café"]) follow(state, `${name} ${n}`, 1960 + n);
  }
}

const rowsOf = (page) =>
  page
    .locator("#movies li[part=item]")
    .evaluateAll((rows) =>
      rows.map((row) =>
        [...row.querySelectorAll("bdi, [part=state]")].map((each) => each.textContent).join(": "),
      ),
    );
const shortTitles = async (page) => (await followedIn(page)).map((title) => title.split(":")[0]);

test("each film is one row with its state: out now, coming, undated, and then older", async () => {
  function seed(state) {
    follow(state, "Later", THIS_YEAR, { theater: 21, dvd: 90 });
    follow(state, "Past", 2023);
    follow(state, "Opened", THIS_YEAR, { theater: -10, digital: 40 });
    follow(state, "Rumoured", THIS_YEAR + 2);
    follow(state, "Sooner", THIS_YEAR, { theater: 5 });
  }
  const { page, stubs } = await openManager({ seed });
  await addTitle(page, "Rashomon");
  await expect
    .poll(() => rowsOf(page))
    .toEqual([
      "Opened: In cinemas now",
      "Sooner: In 5 days",
      "Later: In 3 weeks",
      "Rumoured: No date announced",
      "Past: Out since 2023",
      "Rashomon: Out since 1950",
    ]);
  expect(await page.locator("#groupNow time").textContent()).toMatch(/^Next: .* · Digital$/);
  const link = page.getByRole("link", { name: "Rashomon (1950)" });
  expect(await link.getAttribute("href")).toBe(`${stubs.url}/movies/1`);
  await expectGone(page.getByRole("searchbox"));
  await expectAccessible(page);
});

test("with 150 films it starts under 1,600 px, and every tool is within 25 Tabs", async () => {
  function seed(state) {
    follow150(state);
    state.addPerson({ name: "Agnès Varda" });
  }
  // A Briton is offered their country, which is one more stop.
  const tab = { ...PHONE, locale: "en-GB" };
  const { page } = await openManager({ seed, attributes: "posters", tab });
  await movieField(page).fill("varda");
  await page.getByRole("option", { name: "Agnès Varda" }).click();
  await expectText(page.getByRole("status"), "Added Agnès Varda.");
  await page.reload();
  await expectShown(buttonIn(page, "Show all 150"));

  expect((await page.locator("movielist-interests").boundingBox()).height).toBeLessThan(1600);
  expect(await shortTitles(page)).toEqual([
    ...["Now 1", "Now 2"],
    ...["Next 1", "Next 2", "Next 3", "Next 4", "Next 5"],
  ]);
  expect(await page.locator("[part=news]").count()).toBe(2);
  const stops = [];
  while (stops.length < 25) {
    await page.keyboard.press("Tab");
    stops.push(await focused(page));
  }
  expect(stops).toEqual(
    expect.arrayContaining([
      ...["Add a movie", "Filter your movies", "Show all 150", "People", "Import a watchlist"],
      ...["Share your list, or subscribe to it", "Dates for United States: change"],
      ...["Get the dates for United Kingdom", "Account and alerts", "Log out"],
    ]),
  );
  await expectAccessible(page);
});

test("a long list shows what was just added, and can be filtered and unfolded", async () => {
  const { page } = await openManager({ seed: follow150 });
  await addTitle(page, "Rashomon");
  await expectText(page.locator("#groupOlder"), "Out since 1950");
  const filter = page.getByRole("searchbox", { name: "Filter your movies" });
  await filter.fill("CAFE 3");
  await expect.poll(() => followedIn(page)).toEqual(["Café 30", "Café 3"]);
  await filter.fill("zardoz");
  await expectShown(page.getByText("None of your movies fits that."));
  await filter.fill("");
  await buttonIn(page, "Show all 151").press("Enter");
  await expect.poll(() => focused(page)).toMatch(/^Now 3:/);
  expect(await followedIn(page)).toHaveLength(151);
});

test("Undo appears where the row was, and the focus stays there", async () => {
  const { page } = await openManager({ seed: follow150, attributes: "posters", tab: PHONE });
  await buttonIn(page, "Show all 150").click();
  const before = await followedIn(page);
  const remove = buttonIn(page, "Remove Old 12");
  await remove.focus();
  const middle = ({ y, height }) => y + height / 2;
  const place = middle(await remove.boundingBox());
  await page.keyboard.press("Enter");
  expect(middle(await buttonIn(page, "Undo").boundingBox())).toBeCloseTo(place, -1);
  expect(await focused(page)).toBe("Undo");
  await page.keyboard.press("Enter");
  await expect.poll(() => focused(page)).toBe("Remove Old 12");
  expect(middle(await remove.boundingBox())).toBeCloseTo(place, -1);
  expect(await followedIn(page)).toEqual(before);
});

test("a person's name in the field for movies offers that person, also from TMDB", async () => {
  function seed(state) {
    state.addTmdbPerson({ tmdb_id: 7, name: "Greta Gerwig" });
  }
  const { page } = await openManager({ seed });
  await addTitle(page, "Greta Gerwig");
  await expectText(page.getByRole("alert"), "“Greta Gerwig” is a person.");
  await buttonIn(page, "Greta Gerwig").click();
  await expectShown(buttonIn(page, "Unfollow Greta Gerwig"));
  expect(await movieField(page).inputValue()).toBe("");
});

test("a user who has their country's dates is not offered them, and can choose another", async () => {
  const { page } = await openManager({ seed: (state) => state.setRegion("US") });
  await expectShown(buttonIn(page, "Dates for United States: change"));
  await expectGone(page.getByRole("button", { name: /^Get the dates/ }));
  await buttonIn(page, "Dates for United States: change").click();
  expect(await page.getByRole("combobox", { name: "Your country" }).inputValue()).toBe("US");
});

test("a login that the server made up is not shown", async () => {
  function seed(state) {
    state.logOut();
    state.addUser({ login: "reader-12345678" });
    state.logIn("reader-12345678");
  }
  const { page } = await openManager({ seed });
  await expectShown(buttonIn(page, "Log out"));
  await expectGone(page.getByText("reader-"));
});

test("logged out, it says what following does and shows a few coming films", async () => {
  const { page } = await openManager({ seed: follow150, tab: PHONE });
  await buttonIn(page, "Log out").click();
  await expectText(page.locator("[part=invitation]"), "Keep one list");
  await expect
    .poll(() => page.locator("[part=state]").allTextContents())
    .toEqual(Array(3).fill(expect.stringMatching(/^In \d days$/)));
  await expectShown(page.getByRole("link", { name: "Data from TMDB" }));
  await expectAccessible(page);
});

test("a film that has arrived on one of the user's services is marked with its name", async () => {
  const { page, state } = await openManager({ following: 1 });
  state.addService({ name: "Netflix" });
  await page.reload();
  await buttonIn(page, "Choose your streaming services").click();
  await page.getByLabel("Netflix").check();
  await expectText(page.locator("#services [role=status]"), "Saved.");
  state.addOffer({ movie_id: 1, service: "Netflix" });
  await page.reload();
  await expectText(page.locator("[part=news]"), "Now on Netflix");
});
