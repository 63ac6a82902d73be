import { expect, test } from "vitest";
import {
  buttonIn,
  expectAccessible,
  expectShown,
  expectText,
  htmlPage,
  logInAndAllow,
  openTab,
  startHost,
} from "../support/browser.js";
import { readProjectFile } from "../support/files.js";
import { variants } from "../support/full-run.js";
import { addTitle, expectFollowed, managerTags, movieField } from "../support/manager.js";
import { startSite } from "../support/site.js";

async function startWithGwen() {
  const site = await startSite();
  await site.addMovie({ title: "Rashomon" });
  await site.addMovie({ title: "Ishtar" });
  await site.addUser({ login: "gwen" });
  return site;
}

async function addAndRemove(scope) {
  await addTitle(scope, "Rashomon");
  await expectFollowed(scope, ["Rashomon"]);
  await movieField(scope).fill("Ishtar");
  await movieField(scope).press("Enter");
  await expectFollowed(scope, ["Ishtar", "Rashomon"]);
  await buttonIn(scope, "Remove Rashomon").click();
  await expectFollowed(scope, ["Ishtar"]);
}

const forbid = (...areas) =>
  `<script>for (const area of ${JSON.stringify(areas)}) Object.defineProperty(window, area, { get() { throw new DOMException("No", "SecurityError"); } })</script>`;
const withHead = (head) => (site) => htmlPage(managerTags(site), head);
const withHeaders = (headersFor) => (site) => ({
  body: htmlPage(managerTags(site)),
  headers: headersFor(site),
});

const HOSTS = {
  "under Cross-Origin-Opener-Policy": withHeaders(() => ({
    "Cross-Origin-Opener-Policy": "same-origin",
  })),
  "with popups blocked": withHead("<script>window.open = () => null</script>"),
  "where localStorage throws": withHead(forbid("localStorage")),
  "where all storage throws": withHead(forbid("localStorage", "sessionStorage")),
  "under a strict CSP with Trusted Types": withHeaders((site) => ({
    "Content-Security-Policy": `default-src 'none'; script-src ${site}; connect-src ${site}; require-trusted-types-for 'script'; trusted-types 'none'`,
  })),
  "inside the page's form": (site) =>
    htmlPage(
      `<form onsubmit="throw Error('submitted')">${managerTags(site)}<button>Send</button></form>`,
    ),
  "beside RequireJS": withHead('<script src="/require.js"></script>'),
  "beside Prototype.js": withHead('<script src="/prototype.js"></script>'),
  "in XHTML": (site) => ({
    body: `<html xmlns="http://www.w3.org/1999/xhtml"><head><title>Host</title></head><body>${managerTags(site).replace("async", 'async=""')}</body></html>`,
    headers: { "Content-Type": "application/xhtml+xml" },
  }),
};

test.each(variants(Object.keys(HOSTS)))(
  "the manager logs in, adds and removes %s",
  async (name) => {
    const site = await startWithGwen();
    const host = await startHost({
      "/": HOSTS[name](site.url),
      "/require.js": readProjectFile("node_modules/requirejs/require.js"),
      "/prototype.js": readProjectFile("node_modules/prototype-js-core/prototype.js"),
    });
    const page = await openTab();
    await page.goto(`${host}/?`);
    await buttonIn(page, "Log in").click();
    await logInAndAllow(page, "gwen");
    await addAndRemove(page);
    expect(page.url()).toBe(`${host}/?`);
    expect(page.problems).toEqual([]);
  },
);

test("it logs in on a plain http page, which has no crypto.subtle", async () => {
  const site = await startWithGwen();
  const page = await openTab();
  await page.goto(await startHost({ "/": htmlPage(managerTags(site.url)) }, "blog.test"));
  expect(await page.evaluate(() => crypto.subtle)).toBeUndefined();
  await buttonIn(page, "Log in").click();
  await logInAndAllow(page, "gwen");
  await addAndRemove(page);
});

async function openFramed({ head, headers, isSrcdoc } = {}) {
  const site = await startWithGwen();
  const inner = htmlPage(`<main>${managerTags(site.url)}</main>`, head);
  const source = isSrcdoc
    ? `srcdoc="${inner.replaceAll('"', "&quot;")}"`
    : `src="${await startHost({ "/": inner })}"`;
  const body = htmlPage(
    `<main><h1>Club</h1><iframe title="Films" width="500" height="600" ${source}></iframe></main>`,
  );
  const page = await openTab();
  await page.goto(
    await startHost({ "/": { body, headers } }, headers ? "localhost" : "builder.test"),
  );
  return { page, frame: page.frameLocator("iframe") };
}

async function popupFrom(page, control) {
  const opening = page.context().waitForEvent("page");
  await control.click();
  return opening;
}

test.each(variants([false, true]))(
  "in a frame (srcdoc: %s) the login has its own window, which closes",
  async (isSrcdoc) => {
    const { page, frame } = await openFramed({ isSrcdoc });
    const popup = await popupFrom(page, buttonIn(frame, "Log in"));
    await logInAndAllow(popup, "gwen");
    await addAndRemove(frame);
    expect(popup.isClosed()).toBe(true);
    await page.reload();
    if (!isSrcdoc) {
      // With third-party cookies blocked, another site's frame has no storage to keep the key in.
      await expect(page.frames()[1].evaluate(() => localStorage)).rejects.toThrow("denied");
      await buttonIn(await popupFrom(page, buttonIn(frame, "Log in")), "Allow").click();
    }
    await expectFollowed(frame, ["Ishtar"]);
    expect(page.problems).toEqual([]);
  },
);

test("in a frame with popups blocked, a link opens the login", async () => {
  const { page, frame } = await openFramed({ head: "<script>window.open = () => null</script>" });
  await buttonIn(frame, "Log in").click();
  await logInAndAllow(await popupFrom(page, frame.getByRole("link", { name: "Continue" })), "gwen");
  await addAndRemove(frame);
});

test("in a frame whose window is cut off by the top page's opener policy, the code is pasted", async () => {
  const { page, frame } = await openFramed({
    headers: { "Cross-Origin-Opener-Policy": "same-origin" },
  });
  const popup = await popupFrom(page, buttonIn(frame, "Log in"));
  await logInAndAllow(popup, "gwen");
  await expectAccessible(popup);
  await frame.getByLabel("paste it here").fill("0".repeat(48));
  await expectText(frame.getByRole("alert"), "The login did not go through");

  const second = await popupFrom(page, buttonIn(frame, "Log in"));
  await buttonIn(second, "Allow").click();
  await frame.getByLabel("paste it here").fill(await second.locator("code").textContent());
  await addAndRemove(frame);
});

test("pasted twice, both copies share one login and one list", async () => {
  const site = await startWithGwen();
  const page = await openTab();
  await page.goto(await startHost({ "/": htmlPage(managerTags(site.url).repeat(2)) }));
  const [first, second] = await page.locator("movielist-interests").all();
  await buttonIn(second, "Log in").click();
  await logInAndAllow(page, "gwen");
  await addAndRemove(first);
  await expectFollowed(second, ["Ishtar"]);
  expect(page.problems).toEqual([]);
});

test("two instances for two servers keep their codes, keys and lists apart", async () => {
  const sites = [await startWithGwen(), await startWithGwen()];
  const page = await openTab();
  const withSecrets = [];
  page.on("request", (request) => {
    if (request.headers().authorization || request.url().includes("token"))
      withSecrets.push(new URL(request.url()).origin);
  });
  await page.goto(
    await startHost({ "/": htmlPage(sites.map(({ url }) => managerTags(url)).join("")) }),
  );
  const [first, second] = await page.locator("movielist-interests").all();
  await buttonIn(second, "Log in").click();
  await logInAndAllow(page, "gwen");
  await addAndRemove(second);
  expect(new Set(withSecrets)).toEqual(new Set([sites[1].url]));

  await buttonIn(first, "Log in").click();
  await logInAndAllow(page, "gwen");
  await addTitle(first, "Rashomon");
  await expectFollowed(first, ["Rashomon"]);
  await expectFollowed(second, ["Ishtar"]);
});

test("a link with a stranger's code and verifier logs nobody in", async () => {
  const site = await startWithGwen();
  const host = await startHost({ "/": htmlPage(managerTags(site.url)) });
  const verifier = "v".repeat(43);
  const query = new URLSearchParams({
    redirect_uri: `${host}/`,
    code_challenge: verifier,
    code_challenge_method: "plain",
    state: JSON.stringify({ site: site.url, verifier }),
  });
  const { headers } = await site.post(`/authorize?${query}`, {
    headers: await site.cookieOf({ id: 1 }),
  });
  const page = await openTab();
  await page.goto(headers.location);
  await expectShown(buttonIn(page, "Log in"));
  expect(page.url()).toBe(`${host}/`);
});

test("a key stored in the browser in format 1 still logs in", async () => {
  const site = await startWithGwen();
  const host = await startHost({ "/": htmlPage(managerTags(site.url)) });
  const page = await openTab();
  const stored = [`movielist.key ${site.url}`, `"${await site.addKey(1, "site", host)}"`];
  await page.addInitScript(([name, value]) => localStorage.setItem(name, value), stored);
  await page.goto(host);
  await expectShown(buttonIn(page, "Log out"));
});
