import { chromium } from "playwright-core";
import { expect, inject, onTestFinished } from "vitest";
import { readProjectFile } from "./files.js";
import { serve } from "./http.js";
import { PASSWORD } from "./site.js";

const browsers = new Map();

/** Each worker connects once to the browsers that the global set-up has started. */
function browserWith(hasBackForwardCache) {
  const endpoint = inject("chromium")[hasBackForwardCache ? "withBackForwardCache" : "usual"];
  if (!browsers.has(endpoint)) browsers.set(endpoint, chromium.connect(endpoint));
  return browsers.get(endpoint);
}

/** A tab in a new profile. Its `problems` gathers uncaught errors and the console's errors. */
export async function openTab({ hasBackForwardCache = false, ...options } = {}) {
  const browser = await browserWith(hasBackForwardCache);
  const context = await browser.newContext({
    timezoneId: "America/Los_Angeles",
    locale: "en-US",
    ...options,
  });
  onTestFinished(() => context.close());
  context.setDefaultTimeout(15_000);
  const page = await context.newPage();
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => {
    // Chromium logs every 4xx, and 406 and 422 are part of the protocol.
    const isProblem =
      message.type() === "error" && !message.text().startsWith("Failed to load resource");
    if (isProblem) problems.push(message.text());
  });
  return Object.assign(page, { problems });
}

export const htmlPage = (body, head = "") =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Host</title>${head}</head><body>${body}</body></html>`;

/** Somebody else's site. Each path has a body, or a function of the response, or `{ body, headers }`. */
export function startHost(files, hostname) {
  return serve((incoming, outgoing) => {
    const path = incoming.url.replace(/\?.*/, "");
    const file = files[path];
    if (typeof file === "function") return file(outgoing);
    const { body = file, headers } = file ?? {};
    const type = path.endsWith(".js")
      ? "text/javascript"
      : path.endsWith(".css")
        ? "text/css"
        : "text/html";
    outgoing.writeHead(file ? 200 : 404, { "Content-Type": type, ...headers }).end(body);
  }, hostname);
}

export const buttonIn = (scope, name) => scope.getByRole("button", { name, exact: true });

export const expectShown = (locator) => expect.poll(() => locator.isVisible()).toBe(true);

export const expectGone = (locator) => expect.poll(() => locator.count()).toBe(0);

export const expectText = (locator, text) =>
  expect.poll(async () => (await locator.allTextContents()).join("\n")).toContain(text);

/** The accessible name or text of what has the focus, inside shadow roots too. */
export const focused = (page) =>
  page.evaluate(() => {
    const element = document.activeElement.shadowRoot?.activeElement ?? document.activeElement;
    return element.ariaLabel ?? element.labels?.[0]?.textContent.trim() ?? element.textContent;
  });

export async function typePassword(page, login, { password = PASSWORD, button = "Log in" } = {}) {
  await page.getByLabel("Username").fill(login);
  await page.getByLabel("Password").fill(password);
  await buttonIn(page, button).click();
}

export async function logInAndAllow(page, login) {
  await typePassword(page, login);
  await buttonIn(page, "Allow").click();
}

export async function expectAccessible(page) {
  if (!(await page.evaluate("!!window.axe")))
    await page.evaluate(readProjectFile("node_modules/axe-core/axe.min.js"));
  // Describing and sending the checks that passed would take longer than running them.
  const violations = await page.evaluate(
    async () => (await axe.run({ resultTypes: ["violations"] })).violations,
  );
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`)).toEqual([]);
}
