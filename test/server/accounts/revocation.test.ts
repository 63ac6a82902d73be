import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Connection } from "../../../server/database/sqlite/connection.js";
import { movielist, serveProcess } from "../../support/command.js";
import { fixture, scratchFile } from "../../support/files.js";
import { send } from "../../support/http.js";
import { PASSWORD, startSite } from "../../support/site.js";

const [BLOG, CLUB] = ["https://blog.example", "https://club.example"];
const NEW_PASSWORD = { password: "a new password", current_password: PASSWORD };

/** Presses a Revoke button, and gives what the account page said beside it. */
async function revoke(url, headers, label) {
  const { text } = await send(`${url}/account`, { headers });
  const row = text.split("<li>").find((item) => item.includes(`"Revoke ${label}"`));
  await send(url + /action="(.*?)"/.exec(row)[1], { method: "POST", headers });
  return row.split("</li>")[0];
}

/** Gwen has taken a secret link here, and one on each of two sites. */
async function linkedSite() {
  const site = await startSite();
  const gwen = await site.addUser({ login: "gwen" });
  const own = { headers: await site.cookieOf(gwen) };
  const [blog, club] = await Promise.all(
    [BLOG, CLUB].map(async (Origin) => ({
      key: await site.addKey(gwen.id, "site", Origin),
      headers: { Origin },
    })),
  );
  const linkOf = async (caller) =>
    `/user/1/notifications.ics?key=${(await site.get("/user.json", caller)).json.feed_key}`;
  const links = [await linkOf(own), await linkOf(blog), await linkOf(club)];
  const statuses = () => Promise.all(links.map(async (link) => (await site.get(link)).status));
  expect(await statuses()).toEqual([200, 200, 200]);
  return { site, gwen, own, blog, linkOf, links, statuses };
}

describe("secret links", () => {
  test("end with the site that was given them, as the account page says", async () => {
    const { site, own, statuses } = await linkedSite();
    expect(await revoke(site.url, own.headers, BLOG)).toContain("links that you took there.");
    expect(await statuses()).toEqual([200, 404, 200]);
  });

  test("outlive a logout and an expiry, and the site can still be revoked", async () => {
    const { site, own, blog, linkOf, links, statuses } = await linkedSite();
    await site.post("/session.json?_method=delete", blog);
    await site.database.write((db) =>
      db.updateTable("keys").set({ expires_at: "2020" }).where("kind", "=", "site").execute(),
    );
    expect(await statuses()).toEqual([200, 200, 200]);
    expect(await linkOf({ ...blog, key: await site.addKey(1, "site", BLOG) })).toBe(links[1]);
    await revoke(site.url, own.headers, CLUB);
    expect(await statuses()).toEqual([200, 200, 404]);
  });

  test("stay ended when the site is allowed again", async () => {
    const { site, own, statuses } = await linkedSite();
    await revoke(site.url, own.headers, BLOG);
    await site.addKey(1, "site", BLOG);
    expect(await statuses()).toEqual([200, 404, 200]);
  });

  test.each([
    [
      "a password change",
      ({ site, own }) => site.post("/account/password", { ...own, form: NEW_PASSWORD }),
    ],
    [
      "a reset",
      ({ site }) => movielist(["user", "gwen", "--db", site.path], { input: "another password" }),
    ],
    ["a replacement", ({ site, blog }) => site.post("/user/feed_key.json", blog)],
  ])("all end at %s", async (_, change) => {
    const linked = await linkedSite();
    await change(linked);
    expect(await linked.statuses()).toEqual([404, 404, 404]);
  });

  test("end with an API key only if it has read one", async () => {
    const { site, own, linkOf, statuses } = await linkedSite();
    await site.addKey(1, "api", "blind");
    await linkOf({ key: await site.addKey(1, "api", "reader") });
    expect(await revoke(site.url, own.headers, "blind")).not.toContain("stops");
    expect(await statuses()).toEqual([200, 200, 200]);
    expect(await revoke(site.url, own.headers, "reader")).toContain("stops the secret links");
    expect(await statuses()).toEqual([404, 200, 200]);
  });

  test("from format 1, which sites were given too, work until a site is revoked", async () => {
    const path = scratchFile("old.db", readFileSync(fixture("format-1.db")));
    const file = new Connection(path);
    const [{ id, login, feed_key }] = file.prepare("select * from users where not admin").all();
    file
      .prepare(`insert into keys (user_id, kind, hash, label, expires_at, created_at, updated_at)
        values (?, 'site', 'hash', ?, '2020-04-01', '2020-01-01', '2020-01-01')`)
      .run([id, BLOG]);
    file.close();
    const { url } = await serveProcess(path);
    const read = () => send(`${url}/user/${id}/notifications.json?key=${feed_key}`);
    const form = { login, password: "sample-password" };
    const [Cookie] = (await send(`${url}/session`, { method: "POST", form })).headers["set-cookie"];
    expect((await read()).status).toBe(200);
    expect(await revoke(url, { Cookie }, BLOG)).toContain("that you took from this site");
    expect((await read()).status).toBe(404);
  });
});
