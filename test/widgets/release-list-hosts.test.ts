import { expect, test } from "vitest";
import { openTab } from "../support/browser.js";
import { variants } from "../support/full-run.js";
import {
  afterLoad,
  around,
  FIRST,
  HOSTS,
  listsOn,
  plain,
  serveHostPage,
  withPolicy,
} from "../support/host-pages.js";

async function visit(pageFor) {
  const host = await serveHostPage(pageFor);
  const page = await openTab();
  const globals = () => page.evaluate("Object.getOwnPropertyNames(window)");
  await page.goto(`${host}/blank`);
  const usual = await globals();
  await page.goto(host);
  return {
    page,
    newGlobals: async () => (await globals()).filter((name) => !usual.includes(name)),
  };
}

test.each(variants(Object.keys(HOSTS)))("the list appears once at its tag: %s", async (name) => {
  const { page, newGlobals } = await visit(HOSTS[name]);
  await expect.poll(() => listsOn(page)).toEqual([FIRST]);
  expect(await page.evaluate("document.body.innerText")).toMatch(/^Before.*After$/s);
  expect(await newGlobals()).toEqual([]);
  expect(page.problems).toEqual([]);
});

test("a plain tag uses document.write, and costs one request", async () => {
  const spy =
    "<script>{ const write = document.write.bind(document); document.write = (text) => { document.title = 'written'; write(text); } }</script>";
  const { page } = await visit(({ src }) => around(plain(src), spy));
  expect(await page.title()).toBe("written");
  expect(await listsOn(page)).toEqual([FIRST]);
  const fetched = await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => name),
  );
  expect(fetched.filter((name) => name.includes("localhost"))).toHaveLength(1);
});

test.each([
  ["plain", (src) => plain(src) + plain(src)],
  ["the later one first", (src) => `<script src="${src}" defer></script>${plain(src)}`],
  ["modules", (src) => `<script src="${src}" type="module"></script>`.repeat(2)],
])("two tags give two lists, and the first has the id: %s", async (_name, tags) => {
  const { page } = await visit(({ src }) => around(tags(src)));
  await expect.poll(() => listsOn(page)).toEqual([FIRST, { ...FIRST, id: "" }]);
});

test("two scripts in one bundle give two lists", async () => {
  const { page } = await visit(() => around(plain("/two.js")));
  expect((await listsOn(page)).map(({ id }) => id)).toEqual(["movielist-releases", ""]);
});

test("run again over a copy of its old output, as Turbo does on Back, it leaves one list", async () => {
  const { page } = await visit(HOSTS.plain);
  await page.evaluate(async () => {
    document.body.replaceWith(document.body.cloneNode(true));
    document.querySelector("li").textContent = "Old";
    const old = document.querySelector("script");
    const tag = Object.assign(document.createElement("script"), { src: old.src, async: false });
    old.replaceWith(tag);
    await new Promise((resolve) => tag.addEventListener("load", resolve));
  });
  expect(await listsOn(page)).toEqual([FIRST]);
});

test("where the page allows no Trusted Types policy of ours, the list is inserted", async () => {
  const policy = "require-trusted-types-for 'script'; trusted-types 'none'";
  const { page } = await visit(({ src }) => withPolicy(around(plain(src)), policy));
  expect(await listsOn(page)).toEqual([FIRST]);
});

test.each([
  ["in the head", ({ src }) => around("", plain(src))],
  [
    "under eval",
    ({ src }) => around("", afterLoad(`(0, eval)(await (await fetch("${src}")).text())`)),
  ],
])("with no place of its own, the list goes to the end of the body: %s", async (_name, pageFor) => {
  const { page } = await visit(pageFor);
  await expect.poll(() => listsOn(page)).toEqual([{ ...FIRST, follows: "p", isInSlot: false }]);
  expect(page.problems).toEqual([]);
});
