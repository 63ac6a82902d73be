import { describe, expect, test } from "vitest";
import { replaceChannel } from "../../../server/accounts/channels.js";
import { smtpMailer } from "../../../server/delivery/smtp.js";
import { startCommand } from "../../support/command.js";
import { gate, send, serve } from "../../support/http.js";
import { FROM, startSmtp } from "../../support/mail.js";
import { inDays, PASSWORD, startSite } from "../../support/site.js";

const EMAIL = "gwen@mail.test";

async function siteWithMail(options) {
  const smtp = await startSmtp();
  const site = await startSite({ mailer: await smtpMailer(smtp.url, FROM), ...options });
  const user = await site.addUser({ login: "gwen" });
  const headers = await site.cookieOf(user);
  const startNotify = (...flags) =>
    startCommand(["notify", "--db", site.path, "--url", site.url, ...flags], { env: smtp.env });
  return {
    smtp,
    site,
    user,
    startNotify,
    notify: (...flags) => startNotify(...flags).ended,
    put: (json) => site.get("/user.json", { method: "PUT", key: user.api_key, json }),
    submit: (path, form) => site.post(path, { headers, form }),
    accountPage: async () => (await site.get("/account", { headers })).text,
    async announce(title, fields) {
      const movie = await site.addMovie({ title });
      await site.follow(user, movie);
      // News is what comes after the follow, to the millisecond.
      await new Promise((resolve) => setTimeout(resolve, 2));
      await site.addRelease({ movie_id: movie.id, released_on: inDays(9), ...fields });
    },
    lastSent: (days) =>
      site.database.write((db) =>
        db
          .updateTable("channels")
          .set({ last_sent_on: inDays(-days) })
          .execute(),
      ),
  };
}

/** Its mailbox starts empty. The server looks for news only once a minute, so `notify` comes first. */
async function confirmed() {
  const world = await siteWithMail();
  await world.put({ email: EMAIL, current_password: PASSWORD });
  await send((await world.smtp.mail(1)).link, { method: "POST" });
  await expect.poll(() => world.site.rows("outbox")).toEqual([]);
  world.smtp.mails.length = 0;
  return world;
}
const subjects = ({ mails }) => mails.map(({ subject }) => subject.replace(/ comes .*? \d{4}/, ""));

describe("an address", () => {
  test("needs the password, gets only a confirmation, and is confirmed by a POST", async () => {
    const { smtp, put, announce, notify } = await siteWithMail();
    expect((await put({ email: EMAIL })).json.errors).toEqual({
      current_password: ["can't be blank"],
    });
    for (const email of ["a@b.test, c@d.test", "a@b.test\r\nBcc: c@d.test", "<a@b.test>"]) {
      expect((await put({ email, current_password: PASSWORD })).status).toBe(422);
    }
    await put({ email: "Gwen@Mail.test", current_password: PASSWORD });
    const { link, recipients } = await smtp.mail(1);
    expect(recipients).toEqual([EMAIL]);
    await announce("Ran");
    await notify();
    expect((await send(link)).text).toContain(">Confirm</button>");
    expect((await put({})).json).toMatchObject({ email: EMAIL, email_confirmed: false });
    expect((await send(link, { method: "POST" })).status).toBe(200);
    expect((await put({})).json.email_confirmed).toBe(true);
    await notify();
    expect(smtp.mails).toHaveLength(1);
  });

  test("that was replaced can no longer confirm or reset", async () => {
    const { site, smtp, put } = await confirmed();
    await site.post("/password", { form: { email: EMAIL } });
    const reset = await smtp.mail(1);
    await put({ email: "other@mail.test", current_password: PASSWORD });
    const stale = await smtp.mail(2);
    await put({ email: "third@mail.test", current_password: PASSWORD });
    await send((await smtp.mail(3)).link, { method: "POST" });
    for (const { link } of [reset, stale]) expect((await send(link)).status).toBe(404);
    expect((await put({ email: "fourth@mail.test", current_password: PASSWORD })).status).toBe(429);
  });

  test("is not told to another site's key, nor set by it", async () => {
    const { site, user } = await confirmed();
    const headers = { Origin: "https://blog.example" };
    const key = await site.addKey(user.id, "site", headers.Origin);
    expect((await site.get("/user.json", { key, headers })).text).not.toMatch(/"(email|webhook)|@/);
    for (const json of [{ email: null }, { webhook_url: null }, { webhook_kind: null }]) {
      expect((await site.get("/user.json", { method: "PUT", key, headers, json })).status).toBe(
        403,
      );
    }
  });

  test("is offered nowhere on a server with no mail", async () => {
    const { site, accountPage, put } = await siteWithMail({ mailer: undefined });
    expect(await accountPage()).not.toMatch(/e-?mail/i);
    expect((await site.get("/session/new")).text).not.toContain("Forgot");
    expect((await site.get("/password/new")).status).toBe(404);
    expect((await put({ email: EMAIL, current_password: PASSWORD })).status).toBe(422);
  });
});

describe("the news mail", () => {
  test("holds all that is due as text, once a day or a week, in the chosen formats", async () => {
    const { smtp, announce, notify, lastSent, submit } = await confirmed();
    const hostile = "<img src=x>\r\nBcc: x@y.test =?utf-8?q?a?=";
    await announce("Ran");
    await announce(hostile);
    expect(await notify()).toMatchObject({
      code: 0,
      stdout: "1 message sent, 0 waiting, 0 refused.\n",
    });
    const [mail] = smtp.mails;
    expect(mail.recipients).toEqual([EMAIL]);
    expect(mail.subject).toMatch(
      /^<img src=x> Bcc: x@y.test =\u200b\?utf-8.* comes to cinemas on .*, and 1 more$/,
    );
    expect(mail.text).toContain("Ran");
    expect(mail.html).toContain("&lt;img src=x&gt;");

    await announce("Ikiru");
    await notify();
    expect(smtp.mails).toHaveLength(1);
    await lastSent(1);
    await notify();
    await submit("/account/mail_preferences", [
      ["frequency", "weekly"],
      ["formats", "dvd"],
    ]);
    await announce("Dreams");
    await announce("Yojimbo", { format: "dvd" });
    for (const [days, count] of [
      [6, 2],
      [7, 3],
      [7, 3],
    ]) {
      await lastSent(days);
      await notify();
      expect(smtp.mails).toHaveLength(count);
    }
    expect(subjects(smtp).slice(1)).toEqual(["Ikiru", "Yojimbo"]);
  });

  test("is unsubscribed from by one POST from a mailbox, and not by a GET", async () => {
    const { smtp, announce, notify, lastSent, site } = await confirmed();
    await announce("Ran");
    await notify();
    const { header } = smtp.mails[0];
    expect(header("list-unsubscribe-post")).toBe("List-Unsubscribe=One-Click");
    const link = header("list-unsubscribe").slice(1, -1);
    await send(link);
    expect(await site.rows("channels")).toMatchObject([{ frequency: "daily" }]);
    const click = {
      method: "POST",
      form: { "List-Unsubscribe": "One-Click" },
      headers: { Origin: "https://mail.example" },
    };
    expect((await send(link, click)).status).toBe(200);
    await announce("Ikiru");
    await lastSent(1);
    await notify();
    expect(smtp.mails).toHaveLength(1);
  });

  test("waits after a 451, longer each time, and then arrives", async () => {
    const { smtp, announce, notify, site } = await confirmed();
    await announce("Ran");
    smtp.refuse = () => 451;
    for (const minutes of [1, 2]) {
      expect((await notify()).stdout).toContain("1 waiting");
      const [{ due_at }] = await site.rows("outbox");
      expect(Math.ceil((Date.parse(due_at) - Date.now()) / 60_000)).toBe(minutes);
    }
    smtp.refuse = () => undefined;
    await notify();
    expect(subjects(smtp)).toEqual(["Ran"]);
  });

  test("ends after a 550, which the account page shows", async () => {
    const { smtp, announce, notify, accountPage } = await confirmed();
    await announce("Ran");
    smtp.refuse = () => 550;
    expect((await notify()).stdout).toContain("1 refused");
    expect(await accountPage()).toContain("The mail server answered 550 Not here.");
    smtp.refuse = () => undefined;
    await notify();
    expect(smtp.mails).toEqual([]);
  });

  test("is one mail after days with no mail server, even from two runs at once", async () => {
    const { smtp, announce, notify, lastSent } = await confirmed();
    await smtp.stop();
    for (const title of ["Ran", "Ikiru", "Dreams"]) {
      await announce(title);
      await lastSent(2);
      expect(await notify()).toMatchObject({
        code: 1,
        stderr: expect.stringContaining("stay in the outbox"),
      });
    }
    const back = await startSmtp(smtp.port);
    await Promise.all([notify(), notify()]);
    expect(subjects(back)).toEqual(["Dreams, and 2 more"]);
  });

  test("outlives kill -9, and its second copy has the same Message-ID", async () => {
    const { smtp, announce, notify, startNotify } = await confirmed();
    await announce("Ran");
    const held = gate();
    smtp.beforeAccepting = () => held.opened;
    const run = startNotify();
    await smtp.mail(1);
    run.child.kill("SIGKILL");
    await run.ended;
    held.open();
    await notify();
    await notify();
    expect(subjects(smtp)).toEqual(["Ran", "Ran"]);
    expect(smtp.mails[1].messageId).toBe(smtp.mails[0].messageId);
  });

  test("goes with its account", async () => {
    const { smtp, announce, notify, site, user } = await confirmed();
    await site.database.write((db) =>
      replaceChannel(db, user.id, "webhook", "http://127.0.0.1:9/"),
    );
    await announce("Ran");
    smtp.refuse = () => 451;
    await notify("--webhook-hosts", "none");
    expect(await site.rows("outbox")).toHaveLength(2);
    await site.get("/user.json", { method: "DELETE", key: user.api_key });
    expect([await site.rows("outbox"), await site.rows("channels")]).toEqual([[], []]);
  });
});

test("a password is reset by a link that works once, and the form tells nothing", async () => {
  const { site, smtp, user } = await confirmed();
  const ask = async (email) => {
    const { status, text } = await site.post("/password", { form: { email } });
    return { status, text };
  };
  expect(await ask(EMAIL)).toEqual(await ask("nobody@mail.test"));
  const { link } = await smtp.mail(1);
  const choose = (password) => send(link, { method: "POST", form: { password } });
  expect((await send(link)).status).toBe(200);
  expect((await choose("short")).status).toBe(422);
  const statuses = await Promise.all([choose("a new password"), choose("a new password")]);
  expect(statuses.map(({ status }) => status).sort()).toEqual([200, 404]);
  expect(
    (await site.post("/session.json", { json: { login: "gwen", password: "a new password" } }))
      .status,
  ).toBe(201);
  expect((await site.get("/user.json", { key: user.api_key })).status).toBe(401);

  await ask(EMAIL);
  const late = await smtp.mail(2);
  const [{ expires_at }] = (await site.rows("keys")).filter(({ kind }) => kind === "reset");
  expect(Math.ceil((Date.parse(expires_at) - Date.now()) / 60_000)).toBe(30);
  await site.database.write((db) =>
    db.updateTable("keys").set({ expires_at: new Date().toISOString() }).execute(),
  );
  expect((await send(late.link)).status).toBe(404);
  for (const email of [EMAIL, "nobody@mail.test"]) {
    for (let count = 0; count < 2; count++) await ask(email);
    expect((await ask(email)).status).toBe(429);
  }
});

test("a webhook is tested, gets news once, waits after a 500, and ends at a redirect", async () => {
  const calls = [];
  let status = 204;
  const hook = await serve(async (incoming, outgoing) => {
    calls.push([incoming.url, JSON.parse(Buffer.concat(await incoming.toArray()))]);
    outgoing.writeHead(status, { Location: "/elsewhere" }).end();
  });
  const { host } = new URL(hook);
  const { put, submit, announce, notify, accountPage } = await siteWithMail({
    webhookHosts: { services: [], added: [host] },
  });
  expect((await put({ webhook_url: "http://127.0.0.1:9/hook" })).status).toBe(422);
  await put({ webhook_url: `${hook}/hook` });
  expect((await submit("/account/webhook_test")).text).toContain("The test was delivered.");

  await announce("Ran");
  await notify();
  expect(calls).toHaveLength(1);
  for (status of [500, 204, 204]) await notify("--webhook-hosts", host);
  expect(calls).toHaveLength(3);
  expect(calls[2][1]).toMatchObject({
    text: expect.stringContaining("Ran comes to cinemas"),
    news: [{ kind: "announced" }],
  });

  status = 307;
  await announce("Ikiru");
  await notify("--webhook-hosts", host);
  expect(await accountPage()).toContain("answered 307, and no redirect is followed");
  expect(new Set(calls.map(([path]) => path))).toEqual(new Set(["/hook"]));
});

test("a self-hosted ntfy that refused JSON is shown as ended everywhere, until its kind is set", async () => {
  const calls = [];
  const hook = await serve(async (incoming, outgoing) => {
    const body = Buffer.concat(await incoming.toArray());
    calls.push([incoming.url, `${body}`]);
    outgoing.writeHead(body[0] === "{".charCodeAt(0) ? 400 : 200).end();
  });
  const { host } = new URL(hook);
  const { site, user, put, submit, announce, notify, accountPage } = await siteWithMail({
    webhookHosts: { services: [], added: [host] },
  });
  const webhook_url = `${hook}/films?auth=a`;
  expect((await put({ webhook_kind: "ntfy" })).json.errors).toHaveProperty("webhook_url");
  expect((await put({ webhook_url, webhook_kind: "irc" })).status).toBe(422);
  expect((await put({ webhook_url })).json).toMatchObject({ has_alerts: true, webhook_kind: null });
  await announce("Ran");
  await notify("--webhook-hosts", host);

  const origin = { Origin: "https://blog.example" };
  const key = await site.addKey(user.id, "site", origin.Origin);
  const seen = async () => (await site.get("/user.json", { key, headers: origin })).json;
  expect(await seen()).toMatchObject({ has_alerts: false, has_ended_alerts: true });
  const headers = await site.cookieOf(user);
  for (const path of ["/", "/movies", "/user/interests", "/nowhere"])
    expect((await site.get(path, { headers })).text).toContain("no longer reaches your webhook");
  await put({ language: "de" });
  expect(await accountPage()).toContain("Der Webhook hat mit 400 geantwortet.");
  await put({ language: null });

  const saved = await submit("/account/webhook", { webhook_url, webhook_kind: "ntfy" });
  expect(saved.text).not.toContain("no longer reaches");
  expect(await seen()).toMatchObject({ has_alerts: true, has_ended_alerts: false });
  expect((await put({ webhook_url })).json.webhook_kind).toBe("ntfy");
  await announce("Ikiru");
  await notify("--webhook-hosts", host);
  expect(calls.at(-1)).toEqual(["/films?auth=a", expect.stringMatching(/^Ikiru/)]);
});

test("a time zone is taken at sign-up and later, if it is one", async () => {
  const { site, put } = await siteWithMail();
  const json = { login: "asha", password: PASSWORD, time_zone: "Asia/Kolkata" };
  await site.post("/users.json", { json });
  expect((await site.rows("users")).at(-1).time_zone).toBe("Asia/Kolkata");
  for (const time_zone of ["America/Los_Angeles", null])
    expect((await put({ time_zone })).json.time_zone).toBe(time_zone);
  for (const time_zone of ["Mars/Olympus", "+01:00"])
    expect((await put({ time_zone })).json.errors).toHaveProperty("time_zone");
});
