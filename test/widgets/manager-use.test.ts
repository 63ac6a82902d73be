import { expect, test } from "vitest";
import {
  buttonIn,
  expectAccessible,
  expectGone,
  expectShown,
  expectText,
  focused,
  htmlPage,
  openTab,
  startHost,
} from "../support/browser.js";
import {
  addTitle,
  expectFollowed,
  followedIn,
  managerTags,
  movieField,
  openManager,
  searchForDune,
  seedFilms,
  watchChanges,
} from "../support/manager.js";
import { startStubSite } from "../support/stub-site.js";

const options = (page) => page.getByRole("option").allTextContents();

test("it suggests titles with years, and the keyboard picks one", async () => {
  const { page } = await openManager();
  const field = movieField(page);
  await field.pressSequentially("dun");
  await expect.poll(() => options(page)).toEqual(["Dune (2021)", "Dune (1984)"]);
  expect(await field.getAttribute("aria-expanded")).toBe("true");
  await field.press("Escape");
  expect(await field.getAttribute("aria-expanded")).toBe("false");
  await field.press("ArrowDown");
  await expectShown(page.getByRole("listbox"));
  await field.press("ArrowUp");
  const active = page.getByRole("option", { selected: true });
  expect(await field.getAttribute("aria-activedescendant")).toBe(await active.getAttribute("id"));
  await expectAccessible(page);
  await field.press("Enter");
  await expectText(page.locator("[part=title]"), "Dune (1984)");
  expect(await field.inputValue()).toBe("");
  await expectText(page.getByRole("status"), "Added Dune.");
});

test("a click picks a suggestion, and a stale search is aborted", async () => {
  const { page, stubs } = await openManager();
  const hold = stubs.hold("GET /movies.json");
  await movieField(page).fill("dun");
  await expect.poll(() => hold.isTaken).toBe(true);
  await movieField(page).fill("ras");
  await page.getByRole("option", { name: "Rashomon (1950)" }).click();
  await expectFollowed(page, ["Rashomon"]);
  expect(stubs.aborted).toEqual([expect.stringContaining("query=dun")]);
});

test("after a 422 it keeps the text, and offers the nearest titles or asks which one", async () => {
  const { page } = await openManager();
  await addTitle(page, "Rashamon");
  await expectText(page.getByRole("alert"), "No movie has the title “Rashamon”. Did you mean:");
  expect(await movieField(page).inputValue()).toBe("Rashamon");
  await expectAccessible(page);
  await buttonIn(page, "Rashomon (1950)").click();
  await expectFollowed(page, ["Rashomon"]);
  expect(await focused(page)).toBe("Add a movie");

  await addTitle(page, "Dune");
  await expectText(page.getByRole("alert"), "Which one?");
  await buttonIn(page, "Dune (1984)").click();
  await expectText(page.locator("[part=title]"), "Dune (1984)");
  await expectGone(page.getByRole("alert"));
});

test("with no answer it says so, keeps the list and the text, and tries again", async () => {
  const { page, state } = await openManager({ following: 1 });
  state.failNext({ drop: true, on: "POST" });
  await addTitle(page, "Amélie");
  await expectText(page.getByRole("alert"), "No answer");
  expect([await followedIn(page), await movieField(page).inputValue()]).toEqual([
    ["Rashomon"],
    "Amélie",
  ]);
  await buttonIn(page, "Try again").click();
  await expectFollowed(page, ["Amélie", "Rashomon"]);
});

test("a server that is away at first is not taken for being logged out", async () => {
  const stubs = await startStubSite();
  seedFilms(stubs.state, 1);
  stubs.state.failNext({ status: 503 });
  const page = await openTab();
  await page.goto(
    await startHost({ "/": htmlPage(`<main><h1>Club</h1>${managerTags(stubs.url)}</main>`) }),
  );
  await expectShown(page.getByRole("alert"));
  await expectGone(buttonIn(page, "Log in"));
  await expectAccessible(page);
  await buttonIn(page, "Try again").click();
  await expectFollowed(page, ["Rashomon"]);
});

test("a removal is sent at once, keeps the focus, and can be undone", async () => {
  const { page, stubs } = await openManager({ following: 2 });
  await buttonIn(page, "Remove Amélie").press("Enter");
  await expect
    .poll(() => stubs.requests("POST /user/interests/2.json"))
    .toMatchObject([{ body: "_method=delete" }]);
  expect(await focused(page)).toBe("Undo");
  await buttonIn(page, "Remove Rashomon").press("Enter");
  await expectFollowed(page, []);
  expect(await focused(page)).toBe("Undo");
  await expectAccessible(page);
  await movieField(page).fill("typing on");
  await buttonIn(page, "Undo").click();
  await expectFollowed(page, ["Rashomon"]);
  expect(await movieField(page).inputValue()).toBe("typing on");
});

test("a failed removal puts the row back and says why", async () => {
  const { page, state } = await openManager({ following: 2 });
  state.failNext({ status: 500, on: "POST" });
  await buttonIn(page, "Remove Amélie").click();
  await expectText(page.getByRole("alert"), "The server has a fault");
  await expectFollowed(page, ["Amélie", "Rashomon"]);
  await expectGone(buttonIn(page, "Undo"));
});

test("answers out of order never show a wrong list", async () => {
  const { page, stubs } = await openManager({ following: 3 });
  const expectChanges = await watchChanges(page);
  const [removal, add] = [
    stubs.hold("POST /user/interests/1.json"),
    stubs.hold("POST /user/interests.json"),
  ];
  await buttonIn(page, "Remove Rashomon").click();
  await addTitle(page, "Ocean's Eleven");
  await buttonIn(page, "Remove Amélie").click();
  await expect.poll(() => stubs.requests("POST /user/interests").length).toBe(3);
  await expectFollowed(page, ["Ocean's Eleven", "Seven Samurai"]);
  // Each held answer still has Amélie, and the removal's lacks Ocean's Eleven.
  add.open();
  await expectText(page.getByRole("status"), "Added Ocean's Eleven");
  expect(await followedIn(page)).toEqual(["Ocean's Eleven", "Seven Samurai"]);
  removal.open();
  await expectChanges(3);
  expect(await followedIn(page)).toEqual(["Ocean's Eleven", "Seven Samurai"]);
});

test("an undo that overtakes its removal still brings the movie back", async () => {
  const { page, stubs } = await openManager({ following: 1 });
  const removal = stubs.hold("POST /user/interests/1.json", true);
  await buttonIn(page, "Remove Rashomon").click();
  await buttonIn(page, "Undo").click();
  await expect.poll(() => stubs.requests("POST /user/interests").length).toBe(1);
  removal.open();
  await expectFollowed(page, ["Rashomon"]);
  await page.reload();
  await expectFollowed(page, ["Rashomon"]);
});

test("a double click adds once, and removes one row", async () => {
  const { page, stubs } = await openManager({ following: 1 });
  const expectChanges = await watchChanges(page);
  const add = stubs.hold("POST /user/interests.json");
  await movieField(page).fill("Seven Samurai");
  await buttonIn(page, "Add").dblclick();
  add.open();
  await buttonIn(page, "Remove Seven Samurai").dblclick();
  await expectChanges(2);
  await searchForDune(page);
  expect(await followedIn(page)).toEqual(["Rashomon"]);
  expect(stubs.requests("POST /user/interests")).toHaveLength(2);
});

test("it sends events for login, change and logout", async () => {
  const listen = `<script>seen = []; for (const name of ["login", "change", "logout"]) document.addEventListener("movielist:" + name, ({ detail }) => seen.push([name, detail.login, detail.interests.length]))</script>`;
  const { page } = await openManager({ following: 1, head: listen });
  await addTitle(page, "Amélie");
  await expectFollowed(page, ["Amélie", "Rashomon"]);
  await buttonIn(page, "Log out").click();
  await expectShown(buttonIn(page, "Log in"));
  expect(await page.evaluate("seen")).toEqual([
    ["login", "gwen", 1],
    ["change", "gwen", 2],
    ["logout", undefined, 0],
  ]);
  expect(await focused(page)).toBe("Log in");
  await expectAccessible(page);
});

test("a page can replace its texts and the locale of its dates", async () => {
  const texts = { movieField: "Film hinzufügen", add: "Los", added: "{title} ist dabei." };
  const { page, state } = await openManager({
    attributes: `locale="de" texts='${JSON.stringify(texts)}'`,
  });
  state.addRelease({ movie_id: state.addMovie({ title: "$& <b>" }).id, released_on: "2099-01-29" });
  await page.getByLabel("Film hinzufügen").fill("$& <b>");
  await buttonIn(page, "Los").click();
  await expectText(page.getByRole("status"), "$& <b> ist dabei.");
  await expectText(page.locator("[part=detail]"), "29.01.2099 · Im Kino");
});

test("with 2,500 interests it draws the first few, and typing redraws none of them", async () => {
  const seed = (state) => {
    for (let number = 1; number <= 2500; number++) {
      const { id } = state.addMovie({ title: `Film ${number}` });
      state.addInterest("gwen", id);
      if (number % 10 === 0) state.addRelease({ movie_id: id, released_on: "2099-01-29" });
    }
  };
  const { page } = await openManager({ seed });
  expect(await followedIn(page)).toHaveLength(7);
  await buttonIn(page, "Show all 2500").click();
  await expect.poll(async () => (await followedIn(page)).length).toBe(2500);
  // Drawing the list puts each row in a Map.
  await page.evaluate(() => {
    const { set } = Map.prototype;
    window.lookups = 0;
    Map.prototype.set = function (...entry) {
      window.lookups++;
      return set.apply(this, entry);
    };
  });
  await page.locator("#movie").pressSequentially("zz");
  expect(await page.evaluate("lookups")).toBeLessThan(2500);
  await page.locator('[aria-label="Remove Film 7"]').click();
  await expect.poll(async () => (await followedIn(page)).length).toBe(2499);
});
