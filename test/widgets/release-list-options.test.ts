import { describe, expect, test } from "vitest";
import { htmlPage, openTab, startHost } from "../support/browser.js";
import { startStubSite } from "../support/stub-site.js";

async function show(bodyFor, movieFields) {
  const stubs = await startStubSite();
  const { state } = stubs;
  state.setToday("2027-01-01");
  for (const [title, released_on, format] of [
    ["Amélie", "2027-01-07", "dvd"],
    ["Ran", "2027-01-29", "theater"],
    ["Dune", "2027-03-01", "theater"],
  ]) {
    state.addRelease({
      movie_id: state.addMovie({ title, ...movieFields }).id,
      released_on,
      format,
    });
  }
  state.addUser({ login: "gwen", public: true });
  state.addInterest("gwen", 2);
  const page = await openTab();
  const warnings = [];
  page.on("console", (message) => message.type() === "warning" && warnings.push(message.text()));
  await page.goto(await startHost({ "/": htmlPage(bodyFor(stubs.url, state)) }));
  const expectItems = (items) =>
    expect.poll(() => page.locator("li").allTextContents()).toEqual(items);
  return { page, warnings, expectItems };
}

const TAGS = {
  "the script with the data inside": (site, { user, ...query }, attributes = "") =>
    `<script src="${site}/${user ? `user/${user}/notifications` : "releases"}.js?${new URLSearchParams(query)}" ${attributes}></script>`,
  "the static file": (site, query, attributes = "") =>
    `<script src="${site}/widgets/releases.js" data-site="${site}" ${Object.entries(query)
      .map(([name, value]) => `data-${name}="${value}"`)
      .join(" ")} ${attributes}></script>`,
};

describe.each(Object.entries(TAGS))("%s", (_name, tag) => {
  test("a bare tag shows the soonest releases, latest first, in the documented markup", async () => {
    const { page, expectItems } = await show((site) => tag(site, { limit: 2 }));
    await expectItems(["01/29/2027 - Ran", "01/07/2027 - Amélie"]);
    expect(await page.locator("ol#movielist-releases.movielist-releases").innerHTML()).toContain(
      '<li data-format="dvd"><time datetime="2027-01-07">01/07/2027</time> - Amélie</li>',
    );
  });

  test("it takes an order, a locale and a format, and can show the format", async () => {
    const attributes = 'data-order="asc" data-locale="en-GB" data-show-format';
    const { expectItems } = await show((site) => tag(site, { format: "theater" }, attributes));
    await expectItems(["29 Jan 2027 - Ran (theater)", "1 Mar 2027 - Dune (theater)"]);
  });

  test("it shows one user's releases, and survives a mistyped locale and selector", async () => {
    const { page, expectItems } = await show((site) =>
      tag(site, { user: 1 }, 'data-locale="en_GB" data-target="##"'),
    );
    await expectItems(["01/29/2027 - Ran"]);
    expect(page.problems).toEqual([]);
  });

  test("an empty list shows its text, as text", async () => {
    const { page } = await show((site) =>
      tag(site, { format: "vhs" }, 'data-empty="<b>Nothing</b>"'),
    );
    expect(await page.locator("#movielist-releases").textContent()).toBe("<b>Nothing</b>");
  });

  test("it replaces the content of a target that comes later in the page", async () => {
    const { page, expectItems } = await show(
      (site) => `${tag(site, { limit: 1 }, 'data-target="#soon"')}<div id="soon">Fallback</div>`,
    );
    await expectItems(["01/07/2027 - Amélie"]);
    expect(await page.locator("#soon").textContent()).toBe("01/07/2027 - Amélie");
  });

  test("it credits TMDB where the data is theirs", async () => {
    const { expectItems } = await show((site) => tag(site, { limit: 1 }), { source: "tmdb" });
    await expectItems(["01/07/2027 - Amélie", "Data from TMDB"]);
  });
});

test.each([{ drop: true }, { status: 502 }, { status: 200 }])(
  "where the static file gets no list (%j), the fallback stays and the console gets one line",
  async (fault) => {
    const { page, warnings } = await show((site, state) => {
      state.failNext(fault);
      return `<div id="soon">Fallback</div>${TAGS["the static file"](site, {}, 'data-target="#soon"')}`;
    });
    await expect
      .poll(() => warnings)
      .toEqual([expect.stringMatching(/^MovieList: no release list from http.*releases\.json/)]);
    expect(await page.locator("#soon").textContent()).toBe("Fallback");
    expect(page.problems).toEqual([]);
  },
);

test("the static file ignores unreadable attributes that version 1.0 did not read, and warns", async () => {
  const query = { limit: 2, region: "sidebar", pick: "me" };
  const { expectItems, warnings } = await show((site) => TAGS["the static file"](site, query));
  await expectItems(["01/29/2027 - Ran", "01/07/2027 - Amélie"]);
  expect(warnings.sort()).toEqual([
    expect.stringContaining("ignored data-pick"),
    expect.stringContaining("ignored data-region"),
  ]);
});
