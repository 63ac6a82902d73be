import { describe, expect, test } from "vitest";
import { saveSettings } from "../../../server/database/settings.js";
import { enqueueDueNews } from "../../../server/news/due.js";
import { ANN, pathOf, startMailSite } from "../../support/mail-site.js";
import { sendQueued } from "../../support/outbox.js";
import { inDays, PASSWORD } from "../../support/site.js";

const { signal } = new AbortController();

test.each([
  ["https://movies.example/films", "movies.example"],
  ["http://127.0.0.1:3000", "movies.test"],
])("a server at %s greets the relay as %s", async (url, name) => {
  const { smtp, remind } = await startMailSite({ url: () => url });
  await remind(ANN);
  await smtp.mail(1);
  expect(smtp.greetings).toEqual([name]);
});

test("a mail keeps its direction and column without <html> and <main>, and names the operator", async () => {
  const { site, smtp, addReader, askForCode, remind, mailTo } = await startMailSite();
  await site.database.write((db) => saveSettings(db, { name: "Kino Club" }));
  await remind("kim@mail.test", { language: "ar" });
  const { html } = await smtp.mail(1);
  expect(html).toMatch(/<div class="page" lang="ar" dir="rtl"[^>]*><div style="max-width:560px/);
  expect(html).not.toMatch(/<main|<bdi/);
  await addReader(ANN);
  await askForCode(ANN);
  expect((await mailTo(ANN)).subject).toBe("Your code for Kino Club");
});

test("a reminder that is sent again is the same mail, with the same link", async () => {
  const { site, smtp, mailer, remind } = await startMailSite();
  smtp.beforeAccepting = () => smtp.mails.length === 1 && smtp.dropConnections();
  await remind(ANN);
  await smtp.mail(1);
  await sendQueued(site.database, { siteUrl: site.url, mailer });
  await sendQueued(site.database, { siteUrl: site.url, mailer });
  const [first, second] = smtp.mails;
  expect([second.messageId, second.link]).toEqual([first.messageId, first.link]);
  expect((await site.post(pathOf(first))).status).toBe(200);
});

test.each([
  [
    "the API",
    (site, admin, email) => site.post("/bounces.json", { key: admin.api_key, json: { email } }),
  ],
  [
    "the page of users",
    async (site, admin, email) =>
      site.post("/users/bounce", { headers: await site.cookieOf(admin), form: { email } }),
  ],
])(
  "a bounce that is reported through %s ends mail, until its owner starts again",
  async (_, report) => {
    const { site, addReader, remind, signUp, mailTo, mailsTo, settle } = await startMailSite();
    const admin = await site.addUser({ login: "ada", admin: true });
    const ann = await addReader(ANN, "ann");
    for (const email of ["Ann@ｍail.test", "kim@mail.test"])
      expect((await report(site, admin, email)).status).toBeLessThan(300);
    await site.follow(ann, { id: 1 });
    await site.addRelease({ movie_id: 1, released_on: inDays(30), format: "dvd" });
    await enqueueDueNews(site.database, signal);
    for (const email of [ANN, "kim@mail.test"]) await remind(email);
    await settle();
    expect([...mailsTo(ANN), ...mailsTo("kim@mail.test")]).toEqual([]);

    // A stranger takes the one confirmation that an unproved account could ask for.
    await signUp("stranger", ANN);
    await mailTo(ANN);
    const headers = await site.cookieOf(ann);
    expect((await site.get("/account", { headers })).text).toContain(
      "A mail to this address came back.",
    );
    await site.post("/account/email", {
      headers,
      form: { email: ANN, current_password: PASSWORD },
    });
    await site.post(pathOf(await mailTo(ANN, 2)));
    expect((await site.rows("channels"))[0]).toMatchObject({ failure: null, is_proved: 1 });
  },
);

describe("a change of address", () => {
  const NEW = "new@mail.test";
  async function proposed() {
    const world = await startMailSite();
    const ann = await world.addReader(ANN, "ann");
    const headers = await world.site.cookieOf(ann);
    const save = (email) =>
      world.site.post("/account/email", { headers, form: { email, current_password: PASSWORD } });
    expect((await save(NEW)).text).toContain("your present address stays in use");
    return { ...world, ann, headers, save, link: pathOf(await world.mailTo(NEW)) };
  }

  test("keeps the old address until Confirm, and hands on the news that waits", async () => {
    const { site, smtp, mailer, ann, headers, link, mailTo } = await proposed();
    expect(await site.rows("channels")).toMatchObject([
      { address: ANN, started_at: expect.any(String) },
    ]);
    await site.follow(ann, { id: 1 });
    await site.addRelease({ movie_id: 1, released_on: inDays(30), format: "dvd" });
    await enqueueDueNews(site.database, signal);
    smtp.refuse = (address) => address === ANN && 451;
    await sendQueued(site.database, { siteUrl: site.url, mailer });
    await site.post(link, { headers });
    expect((await mailTo(NEW, 2)).subject).toMatch(/^Ran .*DVD/);
  });

  test("leaves mail turned off", async () => {
    const { site, headers, link } = await proposed();
    await site.post("/account/mail_preferences", { headers, form: { frequency: "never" } });
    expect((await site.post(link, { headers })).text).toContain("Your mail is turned off");
    expect(await site.rows("channels")).toMatchObject([{ address: NEW, frequency: "never" }]);
  });

  test.each([
    ["saving the old address", ({ save }) => save(ANN)],
    [
      "a password change from elsewhere",
      ({ site, ann }) =>
        site.get("/user.json", {
          method: "PUT",
          key: ann.api_key,
          json: { password: "another one", current_password: PASSWORD },
        }),
    ],
  ])("is cancelled by %s", async (_, cancel) => {
    const world = await proposed();
    await cancel(world);
    expect((await world.site.post(world.link)).status).toBe(404);
    expect(await world.site.rows("channels")).toMatchObject([{ address: ANN }]);
  });
});
