import { describe, expect, test } from "vitest";
import { isDeliverable } from "../../../protocol/validation/fields.js";
import { RATE_LIMITS } from "../../../server/limits/limits.js";
import { ANN, cookieIn, pathOf, startMailSite } from "../../support/mail-site.js";
import { PASSWORD } from "../../support/site.js";

/** Every form that takes an address and then mails it. */
const FORMS = {
  "a reminder": ({ remind }, email) => remind(email),
  "a film's page": ({ site }, email) => site.post("/movies/1/reminders", { form: { email } }),
  "a code": ({ askForCode }, email) => askForCode(email),
  "a reset": ({ askForReset }, email) => askForReset(email),
  "a sign-up": ({ signUp }, email) => signUp("kim", email),
  "the account page": async ({ site }, email) => {
    const headers = await site.cookieOf(await site.addUser({ login: crypto.randomUUID() }));
    return site.post("/account/email", { headers, form: { email, current_password: PASSWORD } });
  },
  "the API": async ({ site }, email) => {
    const { api_key: key } = await site.addUser({ login: crypto.randomUUID() });
    return site.get("/user.json", {
      method: "PUT",
      key,
      json: { email, current_password: PASSWORD },
    });
  },
  "the test mail": async ({ adminPage }, email) =>
    (await adminPage()).post("/admin/mail_test", { email }),
};

describe.each(Object.entries(FORMS))("%s", (_, send) => {
  test("refuses a typo, and reaches a stored address by any spelling", async () => {
    const world = await startMailSite();
    for (const email of ["kim@example", "kim..lee@example.org"])
      expect((await send(world, email)).status).toBe(422);
    await world.addReader("odd@intranet");
    await send(world, "Ｏdd@ｉntranet");
    expect((await world.smtp.mail(1)).recipients).toEqual(["odd@intranet"]);
  });
});

test.each([
  ["ann@example.org", true],
  ["a@b.co", true],
  ["o'neil+films@müller.example", true],
  [".ann@example.org", false],
  ["ann.@example.org", false],
  ["ann@-example.org", false],
  ["ann@example.c", false],
  ["ann@10.0.0.12", false],
])("%s can receive mail: %s", (address, expected) => {
  expect(isDeliverable(address)).toBe(expected);
});

test("a domain is stored in one spelling", async () => {
  const { site, signUp } = await startMailSite();
  await signUp("one", "ann@xn--mller-kva.example");
  await signUp("two", "ann@MÜLLER.ｅxample");
  expect((await site.rows("channels")).map(({ address }) => address)).toEqual(
    Array(2).fill("ann@müller.example"),
  );
});

test("no spelling and no sign-up gets past a block, but its owner can come back", async () => {
  const { site, smtp, remind, signUp, settle, mailTo } = await startMailSite();
  await remind(ANN);
  await site.post(pathOf({ link: (await smtp.mail(1)).header("list-unsubscribe").slice(1, -1) }));
  for (const email of ["ann@ｍail.test", "ann@mail．test", "ａnn+1@mail.test"]) await remind(email);
  await signUp("tagged", "ann+2@mail.test");
  await settle();
  expect(smtp.mails).toHaveLength(1);

  const headers = cookieIn(await signUp("ann", ANN));
  await signUp("stranger", ANN);
  await settle();
  expect(smtp.mails).toHaveLength(2);
  await site.post(pathOf(await mailTo(ANN, 2)), { headers });
  await site.database.write((db) => db.deleteFrom("reminder_links").execute());
  await remind(ANN);
  await mailTo(ANN, 3);
});

test("sign-ups with tags share one allowance, and their mail has no word of the stranger's", async () => {
  const { smtp, signUp, settle, mailTo } = await startMailSite();
  for (let n = 0; n < 5; n++) await signUp(`buy-pills.example${n}`, `ann+${n}@mail.test`);
  await settle();
  expect(smtp.mails).toHaveLength(RATE_LIMITS.confirmations.max);
  for (const { subject, text, html } of smtp.mails)
    expect(subject + text + html).not.toContain("pills");
  for (let n = 0; n < 4; n++) await signUp(`stranger${n}`, ANN, "192.0.2.1");
  expect((await signUp("ann", ANN)).status).toBe(303);
  await mailTo(ANN, 4);
});
