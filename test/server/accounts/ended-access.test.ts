import { describe, expect, test } from "vitest";
import { LIMITS } from "../../../server/limits/limits.js";
import {
  HOOK,
  NEW_PASSWORD,
  resetLinkBy,
  siteWithChannels,
  useResetLink,
} from "../../support/accounts.js";
import { movielist } from "../../support/command.js";
import { send } from "../../support/http.js";
import { PASSWORD, startSite } from "../../support/site.js";

describe("an administrator's reset link", () => {
  test.each([
    ["demoted", (site, headers) => site.post("/users/1/demote", { headers })],
    ["deleted", (site, headers) => site.post("/users/1?_method=delete", { headers })],
    [
      "given a new password",
      (site) => movielist(["user", "ida", "--db", site.path], { input: "another password" }),
    ],
  ])("ends when they are %s, and another's does not", async (_, endAccess) => {
    const site = await startSite();
    const ida = await site.addUser({ login: "ida", admin: true });
    const jo = await site.addUser({ login: "jo", admin: true });
    const gwen = await site.addUser({ login: "gwen" });
    const links = [await resetLinkBy(site, ida, gwen), await resetLinkBy(site, jo, gwen)];
    const upload = { user_id: 1, name: "a.csv", bytes: Buffer.from("Title") };
    await site.database.write((db) =>
      db
        .insertInto("uploads")
        .values({ ...upload, created_at: "", updated_at: "" })
        .execute(),
    );

    await endAccess(site, await site.cookieOf(jo));
    expect((await useResetLink(links[0])).status).toBe(404);
    expect(await site.rows("uploads")).toEqual([]);
    expect((await useResetLink(links[1])).status).toBe(200);
  });
});

describe("a reset", () => {
  test("by mail ends the webhook, and keeps the address that it came through", async () => {
    const { site, smtp, addresses } = await siteWithChannels();
    await site.post("/password", { form: { email: "gwen@mail.test" } });
    await useResetLink((await smtp.mail(2)).link);
    expect(await addresses()).toEqual(["gwen@mail.test"]);
  });

  test.each([
    [
      "by an administrator's link",
      async (site, user) =>
        useResetLink(
          await resetLinkBy(site, await site.addUser({ login: "ida", admin: true }), user),
        ),
    ],
    [
      "from the shell",
      (site) => movielist(["user", "gwen", "--db", site.path], { input: NEW_PASSWORD }),
    ],
  ])("%s leaves an intruder no news and no way back", async (_, reset) => {
    const { site, smtp, gwen, addresses } = await siteWithChannels("intruder@mail.test");
    const forgot = () => site.post("/password", { form: { email: "intruder@mail.test" } });
    await forgot();
    const { link } = await smtp.mail(2);
    await reset(site, gwen);
    expect(await addresses()).toEqual([]);
    expect((await useResetLink(link)).status).toBe(404);
    await forgot();
    expect(await site.rows("outbox")).toEqual([]);
  });

  test("by an administrator's link can't be stopped by changing the address", async () => {
    const { site, gwen, put } = await siteWithChannels();
    const link = await resetLinkBy(site, await site.addUser({ login: "ida", admin: true }), gwen);
    await put({ email: null, public: true });
    expect((await useResetLink(link)).text).toContain("Your list is still public");
  });
});

describe("a change of password", () => {
  const change = { password: NEW_PASSWORD, current_password: PASSWORD };

  test.each([
    ["true", "true", ["gwen@mail.test", HOOK]],
    ["true", "false", ["gwen@mail.test"]],
    ["false", "true", [HOOK]],
  ])(
    "keeps the address (%s) and the webhook (%s) as asked",
    async (keep_email, keep_webhook, kept) => {
      const { site, gwen, addresses } = await siteWithChannels();
      const headers = await site.cookieOf(gwen);
      const [form] = /action="\/account\/password".*?<\/form>/.exec(
        (await site.get("/account", { headers })).text,
      );
      expect(form).toContain("Keep the address gwen@mail.test");
      expect(form).toContain(`Keep the webhook ${HOOK}`);
      await site.post("/account/password", {
        headers,
        form: { ...change, keep_email, keep_webhook },
      });
      expect(await addresses()).toEqual(kept);
    },
  );

  test("through the API keeps the caller's webhook, and ends one that another key set", async () => {
    const { site, gwen, put, addresses } = await siteWithChannels();
    await put(change);
    expect(await addresses()).toEqual(["gwen@mail.test", HOOK]);
    await put(
      { password: PASSWORD, current_password: NEW_PASSWORD },
      await site.addKey(gwen.id, "api"),
    );
    expect(await addresses()).toEqual(["gwen@mail.test"]);
  });

  test.each([true, false])(
    "leaves a new address's link alive (in one PUT: %s)",
    async (isOnePut) => {
      const { smtp, put } = await siteWithChannels();
      await put({ email: "new@mail.test", current_password: PASSWORD, ...(isOnePut && change) });
      await smtp.mail(2);
      if (!isOnePut) await put(change);
      const { link } = smtp.mails.find(({ recipients }) => recipients[0] === "new@mail.test");
      expect((await send(link, { method: "POST" })).status).toBe(200);
      expect((await put({})).json).toMatchObject({ email: "new@mail.test", email_confirmed: true });
    },
  );
});

test("revoking an API key ends the webhook that it set, and no other key's", async () => {
  const { site, gwen, addresses } = await siteWithChannels();
  const headers = await site.cookieOf(gwen);
  await site.addKey(gwen.id, "api", "other");
  const [setter, other] = (await site.rows("keys")).filter(({ kind }) => kind === "api");
  await site.post(`/account/keys/${other.id}?_method=delete`, { headers });
  expect(await addresses()).toContain(HOOK);
  await site.post(`/account/keys/${setter.id}?_method=delete`, { headers });
  expect(await addresses()).toEqual(["gwen@mail.test"]);
});

test.each(["new@mail.test", null])(
  "a change of address to %s is told to the old one",
  async (email) => {
    const { site, smtp, put } = await siteWithChannels();
    await put({ email, current_password: PASSWORD });
    if (email) await send((await smtp.mail(2)).link, { method: "POST" });
    const told = await smtp.mail(email ? 3 : 2);
    expect(told.recipients).toEqual(["gwen@mail.test"]);
    expect(told.text).toContain("“gwen” no longer uses this address");
    expect(told.html).not.toMatch(/token=|new@mail/);
    await expect.poll(() => site.rows("outbox")).toEqual([]);
  },
);

describe("what one user can store", () => {
  const allow = (site, headers, redirect_uri) => {
    const query = { redirect_uri, code_challenge: "c".repeat(43), code_challenge_method: "S256" };
    return site.post(`/authorize?${new URLSearchParams(query)}`, { headers });
  };

  test("has a limit on sites, those that wait for their key included, and on their names", async () => {
    const site = await startSite();
    const headers = await site.cookieOf(await site.addUser({ login: "gwen" }));
    expect((await allow(site, headers, `https://${"a".repeat(254)}/`)).status).toBe(400);
    for (let n = 1; n < LIMITS.sitesPerUser; n++)
      await site.addKey(1, "site", `https://${n}.example`);
    expect((await allow(site, headers, "https://last.example/")).status).toBe(303);
    const refusal = await allow(site, headers, "https://another.example/");
    expect(refusal.status).toBe(422);
    expect(refusal.text).toContain("limit of 100 allowed sites");
    expect((await allow(site, headers, "https://1.example/again")).status).toBe(303);
  });

  test("has a limit on the names of API keys", async () => {
    const site = await startSite();
    const headers = await site.cookieOf(await site.addUser({ login: "gwen" }));
    for (let n = 1; n < LIMITS.sitesPerUser; n++) await site.addKey(1, "api", `key ${n}`);
    const make = (name) => site.post("/account/keys", { headers, form: { name } });
    expect([(await make("another")).status, (await make("key 1")).status]).toEqual([422, 200]);
  });
});
