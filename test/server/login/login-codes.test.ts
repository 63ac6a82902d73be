import { describe, expect, test } from "vitest";
import { createUser } from "../../../server/accounts/users.js";
import { smtpMailer } from "../../../server/delivery/smtp.js";
import { LIMITS, RATE_LIMITS } from "../../../server/limits/limits.js";
import { NEW_PASSWORD, useResetLink } from "../../support/accounts.js";
import { send } from "../../support/http.js";
import { FROM, startSmtp } from "../../support/mail.js";
import { giveAddress } from "../../support/outbox.js";
import { PASSWORD, startSite } from "../../support/site.js";

const ADDRESS = "gwen@mail.test";
const GENERATED = "reader-4f2a";
const WRONG = "123";

/** A site with mail, whose one user has an address and no password. */
async function start() {
  const smtp = await startSmtp();
  const site = await startSite({ mailer: await smtpMailer(smtp.url, FROM), proxies: 1 });
  const confirm = (user, address = ADDRESS) => giveAddress(site.database, user, address);
  const gwen = await site.database.write((db) => createUser(db, GENERATED, ""));
  await confirm(gwen);
  let browsers = 0;
  /** Each comes from a network address of its own. */
  async function ask(email = ADDRESS, form = {}, query = "") {
    const headers = { "X-Forwarded-For": `192.0.2.${++browsers}` };
    const answer = await site.post(`/session/code${query}`, { headers, form: { email, ...form } });
    headers.Cookie = answer.headers["set-cookie"]?.[0].split(";")[0] ?? "";
    const post = (step, more) =>
      site.post(`/session/code/${step}`, { headers, form: { ...form, ...more } });
    return { answer, headers, post, type: (code) => post("check", { code }) };
  }
  async function mail(number) {
    await expect.poll(() => smtp.mails.length, { timeout: 15_000 }).toBeGreaterThanOrEqual(number);
    return smtp.mails[number - 1];
  }
  const code = async (number) => /^\d{8}/.exec((await mail(number)).text)[0];
  const logIn = (login, password) => site.post("/session.json", { json: { login, password } });
  return { smtp, site, gwen, confirm, ask, mail, code, logIn };
}

const sessionOf = ({ headers }) => ({ Cookie: headers["set-cookie"][0].split(";")[0] });
const authorize = (more) =>
  `/authorize?${new URLSearchParams({
    redirect_uri: "https://blog.test/review",
    code_challenge: "c".repeat(43),
    code_challenge_method: "S256",
    state: "s",
    ...more,
  })}`;

describe("a login code", () => {
  test("works once, in the browser that asked, and leads on to the consent", async () => {
    const { site, ask, mail, code } = await start();
    const return_to = authorize({ movie_id: (await site.addMovie({ title: "Ran" })).id });
    const own = await ask(ADDRESS, { return_to }, "?language=de");
    const { text } = await site.get(own.answer.headers.location, { headers: own.headers });
    for (const part of ["Schau in dein Postfach", "Ran<", "https://blog.test<"])
      expect(text).toContain(part);
    const digits = await code(1);
    expect((await mail(1)).subject).toContain("Dein Code");
    expect(JSON.stringify(await site.rows("mailed_codes"))).not.toMatch(
      new RegExp(`${digits}|${ADDRESS}`),
    );

    expect((await site.post("/session/code/check", { form: { code: digits } })).status).toBe(401);
    expect((await (await ask()).type(digits)).status).toBe(401);
    const answers = await Promise.all([own.type(` ${digits} `), own.type(digits)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([303, 401]);
    const done = answers.find(({ status }) => status === 303);
    expect(done.headers.location).toBe(return_to);
    const consent = await site.get(return_to, { headers: sessionOf(done) });
    expect(consent.text).toContain("Ran<");
    expect(consent.text).toContain(ADDRESS);
    expect(consent.text).not.toContain(GENERATED);
  });

  test("dies after a few tries, and after a few minutes", async () => {
    const { site, ask, code } = await start();
    const guessed = await ask();
    const digits = await code(1);
    for (let n = 0; n < LIMITS.triesPerCode; n++) await guessed.type(WRONG);
    expect((await guessed.type(digits)).status).toBe(401);

    const late = await ask();
    await code(2);
    const { created_at, expires_at } = (await site.rows("mailed_codes"))[1];
    expect((Date.parse(expires_at) - Date.parse(created_at)) / 60_000).toBeCloseTo(10, 1);
    await site.database.write((db) =>
      db.updateTable("mailed_codes").set({ expires_at: created_at }).execute(),
    );
    expect((await late.type(await code(2))).status).toBe(401);
  });

  test("is guessed at only so often in a day, from anywhere, and the password still works", async () => {
    const { site, ask, code, confirm, logIn } = await start();
    await confirm(await site.addUser({ login: "ida" }));
    const owner = await ask();
    const digits = await code(1);
    const guessers = [await ask(), await ask(), await ask(), await ask()];
    const answers = await Promise.all(
      guessers.flatMap(({ type }) => [type(WRONG), type(WRONG), type(WRONG)]),
    );
    const looked = answers.filter(({ status }) => status === 401);
    expect(looked.length).toBeLessThanOrEqual(RATE_LIMITS.wrongCodes.max);
    const refused = await owner.type(digits);
    expect(refused.status).toBe(429);
    expect(Number(refused.headers["retry-after"])).toBeGreaterThan(86_000);
    expect((await logIn("ida", PASSWORD)).status).toBe(201);
  }, 60_000);

  test("is answered and limited alike for an unknown address, which gets no mail", async () => {
    const { site, smtp, ask, mail } = await start();
    async function story(address) {
      const { answer, headers, type } = await ask(address);
      const seen = [await site.get(answer.headers.location, { headers }), await type(WRONG)];
      for (let n = 0; n < RATE_LIMITS.codes.max; n++) seen.push((await ask(address)).answer);
      return seen.map(({ status, text }) => [
        status,
        text.replaceAll(address, "").replace(/(?<="_form" value=")[^"]+/g, ""),
      ]);
    }
    const unknown = await story("nobody@mail.test");
    expect(await story(ADDRESS)).toEqual(unknown);
    expect(unknown.map(([status]) => status)).toEqual([200, 401, 303, 303, 303, 303, 429]);
    await mail(RATE_LIMITS.codes.max);
    expect(new Set(smtp.mails.flatMap(({ recipients }) => recipients))).toEqual(new Set([ADDRESS]));
  }, 60_000);

  test("is limited for one network address, whatever it asks for", async () => {
    const { site } = await start();
    const ask = (n) => site.post("/session/code", { form: { email: `${n}@mail.test` } });
    for (let n = 0; n < RATE_LIMITS.mailsPerIp.max; n++) expect((await ask(n)).status).toBe(303);
    expect((await ask("more")).status).toBe(429);
  });

  test("opens one of the accounts that share the address, and no other", async () => {
    const { site, ask, code, confirm } = await start();
    const ida = await site.addUser({ login: "ida" });
    const other = await site.addUser({ login: "other" });
    await confirm(ida);
    const { type, post } = await ask();
    expect((await post("account", { user_id: ida.id })).status).toBe(401);
    expect((await type(await code(1))).text).toContain(">ida</button>");
    expect((await post("account", { user_id: other.id })).status).toBe(401);
    const headers = sessionOf(await post("account", { user_id: ida.id }));
    expect((await site.get("/user.json", { headers })).json.login).toBe("ida");
    expect((await post("account", { user_id: ida.id })).status).toBe(401);
  });

  test("ends with a reset of the password", async () => {
    const { site, ask, mail, code } = await start();
    const { type } = await ask();
    const digits = await code(1);
    await site.post("/password", { form: { email: ADDRESS } });
    expect((await mail(2)).text).not.toContain(GENERATED);
    await useResetLink((await mail(2)).link);
    expect((await type(digits)).status).toBe(401);
  });
});

describe("an account with no password", () => {
  test("fits no password, keeps its address, and adds a password with a code", async () => {
    const { site, gwen, code, logIn } = await start();
    const key = await site.addKey(gwen.id, "api");
    const put = (json) => site.get("/user.json", { method: "PUT", key, json });
    for (const login of [GENERATED, ADDRESS]) expect((await logIn(login, "x")).status).toBe(401);
    expect((await put({ email: null })).json.errors).toHaveProperty("email");
    const password = NEW_PASSWORD;
    expect((await put({ password, current_password: "x" })).json.errors).toHaveProperty("code");
    expect((await site.post("/user/code.json", { key })).status).toBe(204);
    expect((await put({ password, code: WRONG })).status).toBe(422);
    expect((await put({ password, code: await code(1) })).status).toBe(200);
    expect((await logIn(ADDRESS, password)).json.id).toBe(gwen.id);
  }, 60_000);

  test("moves to a new address once that is confirmed, which ends its codes", async () => {
    const { site, gwen, ask, mail, code } = await start();
    const headers = await site.cookieOf(gwen);
    const addresses = async () => (await site.rows("channels")).map(({ address }) => address);
    const waiting = await ask();
    await code(1);
    expect((await site.post("/account/code", { headers })).text).not.toContain(GENERATED);
    const form = { email: "new@mail.test", code: await code(2) };
    const elsewhere = await site.cookieOf(gwen);
    expect((await site.post("/account/email", { headers: elsewhere, form })).status).toBe(422);
    expect((await site.post("/account/email", { headers, form })).status).toBe(200);
    expect((await site.post("/account?_method=delete", { headers, form })).status).toBe(422);
    expect(await addresses()).toEqual([ADDRESS]);

    await send((await mail(3)).link, { method: "POST" });
    expect(await addresses()).toEqual([form.email]);
    expect((await mail(4)).recipients).toEqual([ADDRESS]);
    expect((await mail(4)).text).not.toContain(GENERATED);
    expect((await waiting.type(await code(1))).status).toBe(401);

    await site.post("/account/code", { headers });
    await site.post("/account?_method=delete", { headers, form: { code: await code(5) } });
    expect(await site.rows("users")).toEqual([]);
  }, 60_000);
});

describe("names", () => {
  test("the login and sign-up pages name the film from the catalogue", async () => {
    const { site } = await start();
    const { id } = await site.addMovie({ title: "<Ran>" });
    const queries = [`movie_id=${id}`, `return_to=/movies/${id}%3Ffollow=1`];
    for (const page of ["/session/new", "/users/new"]) {
      for (const query of queries)
        expect((await site.get(`${page}?${query}`)).text).toContain("&lt;Ran&gt;");
      for (const odd of ["Ran", "999", "9".repeat(30)]) {
        const { status, text } = await site.get(`${page}?movie_id=${odd}&return_to=//`);
        expect([status, text.includes("to follow")]).toEqual([200, false]);
      }
    }
  });

  test("a sign-up offers an address that was typed as the username, and mails it", async () => {
    const { site, mail } = await start();
    const email = "ida@mail.test";
    const signUp = (form) => site.post("/users", { form: { password: PASSWORD, ...form } });
    const { status, text } = await signUp({ login: email });
    expect(status).toBe(422);
    expect(text).toContain(`type="email" value="${email}"`);
    expect((await signUp({ login: "ida", email })).status).toBe(303);
    expect((await mail(1)).recipients).toEqual([email]);
  });

  test("what is public shows the name, and no address or generated login", async () => {
    const { site, gwen, logIn } = await start();
    const old = await site.addUser({ login: "old@mail.test" });
    expect((await logIn(old.login, PASSWORD)).status).toBe(201);
    for (const { id, login } of [gwen, old]) {
      const key = await site.addKey(id, "api");
      const put = (json) => site.get("/user.json", { method: "PUT", key, json });
      const read = () =>
        Promise.all(
          ["notifications", "notifications.atom", "notifications.ics", "news.atom"].map((path) =>
            site.get(`/user/${id}/${path}`),
          ),
        );
      await put({ public: true });
      for (const { status, text } of await read())
        expect([status, text.includes(login), text.includes(ADDRESS)]).toEqual([200, false, false]);
      expect((await put({ name: "Gwen B." })).json.name).toBe("Gwen B.");
      for (const { text } of await read()) expect(text).toContain("Gwen B.");
    }
  });

  test("a site's key neither reads nor sets the name, and never sees the address", async () => {
    const { site, gwen } = await start();
    const headers = { Origin: "https://blog.test" };
    const key = await site.addKey(gwen.id, "site", headers.Origin);
    const { json, text } = await site.get("/user.json", { key, headers });
    expect([json.id, "name" in json, text.includes(ADDRESS)]).toEqual([gwen.id, false, false]);
    const put = { method: "PUT", key, headers, json: { name: "Spam" } };
    expect((await site.get("/user.json", put)).status).toBe(403);
  });
});
