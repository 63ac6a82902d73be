import { expect } from "vitest";
import { buttonIn, htmlPage, openTab, startHost } from "./browser.js";
import { inDays } from "./site.js";
import { startStubSite } from "./stub-site.js";

export const managerTags = (site, attributes = "") =>
  `<script src="${site}/widgets/interest-manager.js" async></script>
  <movielist-interests site="${site}" ${attributes}></movielist-interests>`;

export const movieField = (scope) => scope.getByRole("combobox", { name: "Add a movie" });

/** The titles that have a remove button, from the top. */
export const followedIn = (scope) =>
  scope
    .locator('[aria-label^="Remove "]')
    .evaluateAll((buttons) => buttons.map((button) => button.ariaLabel.slice(7)));

/** In any order. */
export const expectFollowed = (scope, titles) =>
  expect.poll(async () => (await followedIn(scope)).sort()).toEqual([...titles].sort());

export async function addTitle(scope, title) {
  await movieField(scope).fill(title);
  await buttonIn(scope, "Add").click();
}

/** Gwen is logged in, and follows the first `following` of these. */
export function seedFilms(state, following = 0) {
  const films = [
    ["Rashomon", 1950],
    ["Amélie", 2001],
    ["Seven Samurai", 1954],
    ["Ocean's Eleven", 2001],
    ["Dune", 1984],
    ["Dune", 2021],
  ].map(([title, year]) => state.addMovie({ title, year }));
  state.addUser({ login: "gwen" });
  state.logIn("gwen");
  state.addRelease({ movie_id: films[1].id, released_on: inDays(10), format: "dvd" });
  for (const { id } of films.slice(0, following)) state.addInterest("gwen", id);
}

/** The manager on another site than the stubs, once it shows its field. */
export async function openManager({
  following = 0,
  seed,
  attributes,
  head,
  before = "",
  tab,
} = {}) {
  const stubs = await startStubSite();
  seedFilms(stubs.state, following);
  seed?.(stubs.state);
  const host = await startHost({
    "/": htmlPage(`<main><h1>Club</h1>${before}${managerTags(stubs.url, attributes)}</main>`, head),
  });
  const page = await openTab(tab);
  await page.goto(host);
  await page.locator("movielist-interests input").first().waitFor();
  return { page, stubs, state: stubs.state };
}

/** Returns a function that waits until the widget has reported that many confirmed changes. */
export async function watchChanges(page) {
  await page.evaluate(
    'changes = 0; document.addEventListener("movielist:change", () => changes++)',
  );
  return (count) => expect.poll(() => page.evaluate("changes")).toBe(count);
}

/** Makes a search and waits for its answer, so that any request sent before it has arrived. */
export async function searchForDune(page) {
  await movieField(page).fill("dun");
  await page.getByRole("option", { name: "Dune (1984)" }).waitFor();
}
