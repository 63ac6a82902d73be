import { expect, test } from "vitest";
import { createApp } from "../../../server/app.js";
import { expandPath, isPage } from "../../../server/http/router.js";
import { siteAt } from "../../../server/http/site.js";
import { formBrowser } from "../../support/form-browser.js";
import { ANN, codeIn, pathOf, startMailSite } from "../../support/mail-site.js";
import { PASSWORD, startSite } from "../../support/site.js";

/** Sends a form twice at once, as a double tap does, and then again, as a reload does. */
async function sendThrice(send) {
  const [first, ...repeats] = [...(await Promise.all([send(), send()])), await send()];
  for (const { status, text, headers } of repeats)
    expect([status, text, headers.location]).toEqual([
      first.status,
      first.text,
      first.headers.location,
    ]);
  expect(first.status).toBeLessThan(400);
  return first;
}

async function loggedIn(site, options) {
  const browser = formBrowser(site);
  const user = await site.addUser({ login: "gwen", ...options });
  browser.jar.set("movielist_session", await site.addKey(user.id, "cookie"));
  return browser;
}

test("a code is sent once and logs in, however often each button is pressed", async () => {
  const { site, addReader, mailTo, mailsTo, settle } = await startMailSite();
  await addReader(ANN);
  const browser = formBrowser(site);
  await sendThrice(
    browser.fill(await browser.open("/session/new"), "/session/code", { email: ANN }),
  );
  const code = codeIn(await mailTo(ANN));
  const arabic = code.replace(/\d/g, (digit) => String.fromCodePoint(0x660 + Number(digit)));
  const check = browser.fill(await browser.open("/session/code"), "/check", { code: arabic });
  await sendThrice(check);
  expect((await browser.open("/account")).text).toContain("Log out");
  await settle();
  expect(mailsTo(ANN)).toHaveLength(1);

  const stranger = await site.post("/session/code/check", { form: check.fields });
  expect([stranger.status, stranger.headers["set-cookie"]]).toEqual([401, undefined]);
});

test("a sign-up, a new key and a password change each happen once", async () => {
  const site = await startSite();
  const browser = formBrowser(site);
  const account = { login: "gwen", password: PASSWORD };
  await sendThrice(browser.fill(await browser.open("/users/new"), "/users", account));
  const page = await browser.open("/account");
  const makeKey = browser.fill(page, "/account/keys");
  const [, key] = /class="secret">(\w{48})</.exec((await sendThrice(makeKey)).text);
  expect((await site.rows("keys")).map(({ kind }) => kind)).toEqual(["cookie", "api"]);
  const stored = (await site.rows("form_results")).map(({ response }) => atob(response)).join();
  expect(stored).not.toContain(key);

  const passwords = { current_password: PASSWORD, password: "another password" };
  const changed = await sendThrice(browser.fill(page, "/account/password", passwords));
  expect(changed.text).toContain('role="status"');

  browser.jar.clear();
  expect((await makeKey()).headers.location).toContain("/session/new");
});

test("a refused form is handled afresh, and so is the same choice on a newly loaded page", async () => {
  const site = await startSite();
  await site.addMovie({ title: "Ran" });
  const browser = formBrowser(site);
  const account = { login: "gwen", password: PASSWORD };
  const logIn = browser.fill(await browser.open("/session/new"), "/session", account);
  expect((await logIn()).status).toBe(401);
  await site.addUser({ login: "gwen" });
  expect((await logIn()).status).toBe(303);
  for (const count of [1, 0, 1]) {
    await browser.submit(await browser.open("/movies/1"), "/follow");
    expect(await site.rows("interests")).toHaveLength(count);
  }
});

test("Confirm can be repeated, here or in another browser, and a dead link offers a way on", async () => {
  const { site, remind, mailTo } = await startMailSite();
  await remind(ANN, { time_zone: "Etc/Unknown" });
  const link = pathOf(await mailTo(ANN));
  const browser = formBrowser(site);
  const confirmed = await sendThrice(browser.fill(await browser.open(link), "/confirm"));
  expect(confirmed.text).toContain("You follow this film");
  for (const again of [await site.get(link), await site.post(link)])
    expect([again.status, again.text]).toEqual([200, expect.stringContaining("Already confirmed")]);

  const waysOn = {
    "/reminders/confirm": "Find the film and follow it again",
    "/password/edit": "Ask for a new link",
    "/email/confirm": "Check your email settings",
    "/unsubscribe": "Check your email settings",
    "/reminders/stop": "Check your email settings",
    "/reminders/block": "Check your email settings",
  };
  for (const [path, wayOn] of Object.entries(waysOn)) {
    const { status, text } = await site.get(`${path}?token=expired`);
    expect([status, text], path).toEqual([404, expect.stringContaining(wayOn)]);
  }
});

test("Never mail me again can be pressed twice on the Confirm page", async () => {
  const { site, remind, mailTo } = await startMailSite();
  await remind(ANN);
  const browser = formBrowser(site);
  const page = await browser.open(pathOf(await mailTo(ANN)));
  expect((await sendThrice(browser.fill(page, "/block"))).text).toContain("no more requests");
});

test("an applied import shows its result again, and is applied once", async () => {
  const site = await startSite();
  const browser = await loggedIn(site, { admin: true });
  const bytes = Buffer.from("title,date\nRan,2090-01-07\n");
  const upload = { user_id: 1, name: "a.csv", bytes, created_at: "2090", updated_at: "2090" };
  await site.database.write((db) => db.insertInto("uploads").values(upload).execute());
  const preview = await browser.open("/admin/imports/1");
  const [, name, value] = /<button[^>]*name="(\w+)" value="(\w+)"[^>]*>Apply/.exec(preview.text);
  const apply = browser.fill(preview, "/admin/imports/1", { [name]: value });
  for (const { text } of [await apply(), await apply(), await browser.open("/admin/imports/1")])
    expect(text).toContain("The file is imported.");
  expect(await site.rows("releases")).toHaveLength(1);
});

test("every form's action URL leads to a page when it is opened", async () => {
  const site = await startSite();
  const browser = await loggedIn(site, { admin: true });
  const { routes } = createApp(siteAt(site.url), { database: site.database });
  const actions = routes
    .filter(({ method }) => method === "POST" || method === "DELETE")
    .flatMap(({ path }) => expandPath(path.replace(/:\w+/g, "1")))
    .filter(isPage);
  expect(actions).toContain("/account/mail_preferences");
  for (const action of new Set(actions))
    expect((await browser.open(action)).status, action).not.toBe(405);
  expect((await site.get("/account/mail_preferences")).headers.location).toBe("/account");
  expect((await site.get("/session")).headers.location).toBe("/session/new");
});
