import { expect, test } from "vitest";
import { CATALOGUES } from "../../../locales/catalogues.js";
import { saveSettings } from "../../../server/database/settings.js";
import { smtpMailer } from "../../../server/delivery/smtp.js";
import { FROM, startSmtp } from "../../support/mail.js";
import { newDatabase, PASSWORD, startSite } from "../../support/site.js";

const NAME = 'Kino <b>"Süd" & Co';
const ESCAPED = "Kino &lt;b&gt;&quot;Süd&quot; &amp; Co";
const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);

async function siteWithAdmin(options) {
  const site = await startSite(options);
  const admin = await site.addUser({ login: "root", admin: true });
  const headers = await site.cookieOf(admin);
  async function save(fields, logo) {
    const body = new FormData();
    for (const [name, value] of Object.entries(fields)) body.set(name, value);
    if (logo) body.set("logo", new Blob([logo]), "logo.png");
    const request = { method: "POST", headers, body, redirect: "manual" };
    const answer = await fetch(`${site.url}/admin/settings`, request);
    return { status: answer.status, text: await answer.text() };
  }
  return {
    ...site,
    admin,
    headers,
    save,
    page: async (path) => (await site.get(path, { headers })).text,
  };
}

const allowsSignUp = async (site) =>
  (await site.get("/user/interests.json?overview=account")).json.server.allows_signup;

test("pages, frames and previews carry the settings, as text", async () => {
  const site = await siteWithAdmin({ prefix: "/films" });
  await site.addMovie({ title: "Ran" });
  const fields = {
    name: NAME,
    accent: "#1A6B4A",
    contact: "hi@kino.test",
    privacy_notice: "<i>One\r\n\r\nTwo",
  };
  expect((await site.save(fields, PNG)).status).toBe(303);
  const page = await site.page("/privacy");
  expect(page).toContain(`<title>Privacy · ${ESCAPED}</title>`);
  expect(page).toContain('href="mailto:hi@kino.test"');
  expect(page).toMatch(/&lt;i&gt;One\s{2,}Two/);
  expect(page).not.toContain("MovieList");
  const logo = await fetch(new URL(/rel="icon" href="([^"]+)/.exec(page)[1], site.url));
  expect(Buffer.from(await logo.arrayBuffer())).toEqual(PNG);
  const frame = await site.page("/movies/1/frame");
  expect(frame).toContain(`Follow it on ${ESCAPED}`);
  expect(frame).toContain("/films/assets/accent.css?color=1a6b4a");
  expect((await site.get(`/oembed.json?url=${site.url}/movies/1`)).json.provider_name).toBe(NAME);

  await site.save({ name: "", remove_logo: "on" });
  expect(await site.page("/privacy")).toMatch(/Privacy · MovieList.*hi@kino.test/s);
  expect((await site.get("/logo.png")).status).toBe(404);
});

test("a refused form says why, keeps what was typed, and saves nothing", async () => {
  const site = await siteWithAdmin();
  for (const [fields, logo, why] of [
    [{ accent: "red;}" }, undefined, "must be a colour"],
    [{}, "<svg/>", "must be a JPEG, PNG or WebP"],
    [{}, Buffer.alloc(600_000), "over the limit of 512 KB"],
  ]) {
    const { text } = await site.save({ name: "Kino", ...fields }, logo);
    expect(text).toContain(why);
    expect(text).toContain('value="Kino"');
  }
  expect(await site.page("/")).not.toContain("Kino");
});

test("what another server stores holds at the next request", async () => {
  const site = await siteWithAdmin();
  await site.page("/");
  const other = await newDatabase(site.path);
  await other.database.write((db) => saveSettings(db, { name: "Kino", sign_ups: "closed" }));
  expect(await site.page("/")).toContain("· Kino</title>");
  expect(await allowsSignUp(site)).toBe(false);
  await site.save({ sign_ups: "open" });
  expect(await allowsSignUp(site)).toBe(true);
});

test("--no-signup outranks the setting, and the form says so", async () => {
  const site = await siteWithAdmin({ allowsSignup: false });
  await site.save({ sign_ups: "open" });
  expect(await site.page("/admin/settings")).toContain("--no-signup");
  expect(await allowsSignUp(site)).toBe(false);
});

test.each([
  ["news@movies.test", NAME],
  [FROM, "MovieList"],
])("a mail from %s carries the settings", async (from, sender) => {
  const smtp = await startSmtp();
  const site = await siteWithAdmin({ mailer: await smtpMailer(smtp.url, from) });
  await site.save({ name: NAME, accent: "#1a6b4a", contact: "hi@kino.test" }, PNG);
  const json = { email: "root@mail.test", current_password: PASSWORD };
  await site.get("/user.json", { method: "PUT", key: site.admin.api_key, json });
  const mail = await smtp.mail(1);
  expect(mail.from).toEqual({ name: sender, address: "news@movies.test" });
  expect(mail.subject).toBe(`Confirm your address for ${NAME}`);
  expect(mail.text).toContain("Contact: hi@kino.test");
  for (const part of [ESCAPED, "background:#1a6b4a", `${site.url}/logo.png`])
    expect(mail.html).toContain(part);
});

test("the default notice speaks of the features that are on", async () => {
  const plain = await (await siteWithAdmin()).page("/privacy");
  expect(plain).toContain("logged in for 30 days");
  expect(plain).not.toMatch(/mail provider|webhook|TMDB/);
  const mailer = await smtpMailer((await startSmtp()).url, FROM);
  const site = await siteWithAdmin({
    mailer,
    webhookHosts: { services: [], added: ["127.0.0.1:9"] },
  });
  expect(await site.page("/privacy")).toMatch(
    /deleted after 7 days.*for 60 days.*mail provider.*behind your webhook/s,
  );
  expect(await site.page("/privacy?language=de")).toContain("30 Tage lang angemeldet");
});

test("no message of the server's calls it MovieList", () => {
  for (const { widgets, ...sections } of CATALOGUES.values())
    expect(JSON.stringify(sections).match(/[^"]*MovieList[^"]*/g)).toBeNull();
});
