import { expect, test } from "vitest";
import {
  buttonIn,
  expectShown,
  expectText,
  htmlPage,
  logInAndAllow,
  openTab,
  startHost,
} from "../support/browser.js";
import { readProjectFile } from "../support/files.js";
import { inDays, startSite } from "../support/site.js";

const MANUAL = readProjectFile("docs/no-build.md");

/** A page on another origin than the server's. */
async function open(pageFor) {
  const site = await startSite();
  await site.addMovie({ title: "Rashomon", year: 1950, on: inDays(3) });
  const gwen = await site.addUser({ login: "gwen" });
  const page = await openTab();
  const scripts = [];
  page.on(
    "request",
    (request) => request.resourceType() === "script" && scripts.push(request.url()),
  );
  await page.goto(await startHost({ "/": pageFor(site.url) }));
  expect(new URL(page.url()).origin).not.toBe(site.url);
  return { site, gwen, page, scripts };
}

test("the manual's page logs a visitor in and follows a film, in under 20 lines", async () => {
  const [, example] = /```html\n(.*?)\n```/s.exec(MANUAL);
  expect(example.split("\n").length).toBeLessThan(20);
  const { site, gwen, page } = await open((url) => example.replaceAll("SITE", url));
  await buttonIn(page, "Log in").click();
  await logInAndAllow(page, "gwen");
  await buttonIn(page, "Follow Rashomon").click();
  await expectText(page.locator("li"), "Rashomon");

  const { text } = await site.get("/user/interests.json", { headers: await site.cookieOf(gwen) });
  expect(JSON.parse(text)).toMatchObject([{ movie_title: "Rashomon" }]);
  expect(page.problems).toEqual([]);
});

test("standalone.js has what the manual lists, and one MovieListError that keeps its name", async () => {
  const { site, page } = await open(() => htmlPage(""));
  const { names, error } = await page.evaluate(`(async () => {
    const all = await import("${site.url}/widgets/standalone.js");
    try {
      all.mountFollowButton(document.body, { site: "ftp://localhost", movie: "Ran" });
    } catch (error) {
      return { names: Object.keys(all), error: [error instanceof all.MovieListError, error.constructor.name] };
    }
  })()`);
  const listed = MANUAL.split("## What the module exports")[1]
    .split("\n##")[0]
    .match(/(?<= `)\w+/g);
  const isDeprecated = (name) => readProjectFile("docs/upgrading.md").includes(`\`${name}\``);
  const isHook = (name) => name.startsWith("use");
  expect(names).toEqual(expect.arrayContaining(listed));
  expect(
    names.filter((name) => !listed.includes(name) && !isHook(name) && !isDeprecated(name)),
  ).toEqual([]);
  expect(error).toEqual([true, "MovieListError"]);
});

test("elements.js alone runs all three tags, against the server that it came from", async () => {
  const { site, page, scripts } = await open((url) =>
    htmlPage(`<script src="${url}/widgets/elements.js" async></script>
      <movielist-interests></movielist-interests><movielist-browser></movielist-browser>
      <movielist-follow movie="Rashomon"></movielist-follow>`),
  );
  await expectShown(buttonIn(page.locator("movielist-interests"), "Log in"));
  for (const tag of ["movielist-browser", "movielist-follow"])
    await expectShown(buttonIn(page.locator(tag), "Follow Rashomon"));
  expect(scripts).toEqual([`${site.url}/widgets/elements.js`]);
  expect(page.problems).toEqual([]);
});
