import { describe, expect, test } from "vitest";
import { LIFETIME_SECONDS } from "../../../server/accounts/keys.js";
import { RATE_LIMITS } from "../../../server/limits/limits.js";
import { useResetLink } from "../../support/accounts.js";
import { gate } from "../../support/http.js";
import { ANN, codeIn, cookieIn, pathOf, startMailSite } from "../../support/mail-site.js";
import { PASSWORD } from "../../support/site.js";

const followers = async (site) => (await site.rows("interests")).map(({ user_id }) => user_id);

/** Someone has signed up with Ann's address, as user 1. */
async function signedUp() {
  const world = await startMailSite();
  const session = cookieIn(await world.signUp("someone", ANN));
  return { ...world, session, link: pathOf(await world.mailTo(ANN)) };
}

test("confirming a stranger's sign-up gives them neither the reminders nor the code login", async () => {
  const { site, link, remind, askForCode, mailTo } = await signedUp();
  expect((await site.post(link)).text).toContain("open this link again");
  expect(await site.rows("channels")).toMatchObject([
    { started_at: expect.any(String), is_proved: 0 },
  ]);
  const first = await askForCode(ANN);
  const refused = await first.type(codeIn(await mailTo(ANN, 2)));
  expect([refused.status, refused.headers["set-cookie"]]).toEqual([403, undefined]);
  const choice = { headers: first.headers, form: { user_id: 1 } };
  expect((await site.post("/session/code/account", choice)).status).toBe(401);

  await remind(ANN);
  await site.post(pathOf(await mailTo(ANN, 3)));
  expect(await followers(site)).toEqual([2]);
  const second = await askForCode(ANN);
  const headers = cookieIn(await second.type(codeIn(await mailTo(ANN, 4))));
  expect((await site.get("/user.json", { headers })).json.id).toBe(2);
});

test.each(
  Object.entries({
    "confirming while logged in": ({ site, link, session }) =>
      site.post(link, { headers: session }),
    "confirming with the password": async ({ site, link }) => {
      expect((await site.post(link, { form: { current_password: "wrong" } })).status).toBe(422);
      expect(await site.rows("channels")).toMatchObject([{ started_at: null }]);
      await site.post(link, { form: { current_password: PASSWORD } });
    },
    "opening the link again while logged in": async ({ site, link, session }) => {
      await site.post(link);
      await site.post(link, { headers: session });
    },
    "a code and then the password": async ({ site, link, askForCode, mailTo }) => {
      await site.post(link);
      const { type, headers } = await askForCode(ANN);
      await type(codeIn(await mailTo(ANN, 2)));
      await site.post("/session", { headers, form: { login: "someone", password: PASSWORD } });
    },
    "a reset by mail": async ({ site, link, askForReset, mailTo }) => {
      await site.post(link);
      await askForReset(ANN);
      await useResetLink((await mailTo(ANN, 2)).link);
    },
    "confirming a reminder while logged in": async ({ site, session, remind, mailTo }) => {
      await remind(ANN);
      await site.post(pathOf(await mailTo(ANN, 2)), { headers: session });
    },
  }),
)("an address is proved by %s", async (_, prove) => {
  const world = await signedUp();
  await prove(world);
  expect(await world.site.rows("channels")).toMatchObject([{ user_id: 1, is_proved: 1 }]);
});

test("asking for a code, without typing it, proves nothing at a password login", async () => {
  const { site, link, askForCode } = await signedUp();
  await site.post(link);
  const { headers } = await askForCode(ANN);
  await site.post("/session", { headers, form: { login: "someone", password: PASSWORD } });
  expect(await site.rows("channels")).toMatchObject([{ is_proved: 0 }]);
});

test.each([
  ["/account/password", { current_password: PASSWORD, password: "another one" }],
  ["/account/email", { current_password: PASSWORD, email: "other@mail.test" }],
  ["/account/email?_method=delete", {}],
])("a stranger's POST %s does not cancel the owner's code", async (path, form) => {
  const { site, session, addReader, askForCode, mailTo } = await signedUp();
  await addReader(ANN);
  const { type } = await askForCode(ANN);
  const code = codeIn(await mailTo(ANN, 2));
  expect((await site.post(path, { headers: session, form })).status).toBe(200);
  expect((await type(code)).status).toBe(303);
});

test("whatever strangers ask for, the owner has a reset link that works", async () => {
  const { addReader, askForCode, askForReset, mailTo, mailsTo, settle } = await startMailSite();
  await addReader(ANN, "ann");
  const stranger = "192.0.2.1";
  for (let n = 0; n < 4; n++) {
    const { type } = await askForCode(ANN, stranger);
    for (let guess = 0; guess < 3; guess++) await type("1");
  }
  for (let n = 0; n < 4; n++) await askForReset(ANN, stranger);
  await settle();
  const count = mailsTo(ANN).length;
  expect((await askForReset(ANN)).text).toContain("on its way");
  await mailTo(ANN, count + 1);

  for (let n = 0; n < RATE_LIMITS.resetsPerAddress.max; n++) await askForReset(ANN);
  expect((await askForReset(ANN)).text).toContain("our latest mail");
  await settle();
  expect((await useResetLink(mailsTo(ANN).at(-1).link)).status).toBe(200);
  expect((await askForReset(ANN)).text).toContain("on its way");
});

test("no allowance of reset links outlasts the links", () => {
  expect(RATE_LIMITS.resetsPerAddress.minutes * 60).toBeLessThanOrEqual(LIFETIME_SECONDS.reset);
});

describe("an account with no password", () => {
  test("loses its other logins when its address changes", async () => {
    const { site, addReader, mailTo } = await startMailSite();
    const ann = await addReader(ANN);
    const [headers, other] = [await site.cookieOf(ann), await site.cookieOf(ann)];
    const key = await site.addKey(ann.id, "api");
    await site.post("/account/code", { headers });
    await site.post("/account/email", {
      headers,
      form: { email: "new@mail.test", code: codeIn(await mailTo(ANN)) },
    });
    const link = pathOf(await mailTo("new@mail.test"));
    expect((await site.get(link)).text).toContain("Log in with your old address first");
    await site.post(link);
    const statusOf = async (request) => (await site.get("/user.json", request)).status;
    expect(await Promise.all([{ headers }, { headers: other }, { key }].map(statusOf))).toEqual([
      200, 406, 401,
    ]);
  });

  test("is deleted only with a code, by any route", async () => {
    const { site, addReader, mailTo } = await startMailSite();
    const ann = await addReader(ANN);
    await site.addUser({ login: "ada", admin: true });
    await site.database.write((db) => db.updateTable("users").set({ admin: 1 }).execute());
    const headers = await site.cookieOf(ann);
    for (const path of ["/user.json", "/account", `/users/${ann.id}.json`, `/users/${ann.id}`])
      expect((await site.get(path, { method: "DELETE", headers })).status, path).toBe(422);
    await site.post("/user/code.json", { headers });
    const json = { code: codeIn(await mailTo(ANN)) };
    expect((await site.get("/user.json", { method: "DELETE", headers, json })).status).toBe(204);
  });
});

test("a code that is really sent does not delay the next mail, which would reveal the account", async () => {
  const { smtp, addReader, askForCode, remind, mailTo } = await startMailSite({ interval: 36_000 });
  await addReader(ANN);
  const held = gate();
  smtp.beforeAccepting = () => held.opened;
  for (let n = 0; n < RATE_LIMITS.codes.max; n++) await askForCode(ANN);
  await remind("stranger@mail.test");
  await mailTo("stranger@mail.test");
  held.open();
});
