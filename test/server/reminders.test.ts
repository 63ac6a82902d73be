import { expect, test } from "vitest";
import { ANN, siteWithReminders } from "../support/reminders.js";

test("only Confirm makes the account, not a scanner's visit, and a link works once", async () => {
  const { site, smtp, ask, link, followed } = await siteWithReminders();
  const settings = { region: "GB", language: "en-GB", time_zone: "Europe/London" };
  expect((await ask(1, settings)).status).toBe(202);
  const path = await link(1);
  expect(smtp.mails[0].subject).toBe("Confirm to follow Ran");
  expect((await site.get(path)).text).toMatch(/Ran.*United Kingdom.*>Confirm</s);
  expect((await site.get(path, { method: "HEAD" })).status).toBe(200);
  expect(await site.rows("users")).toEqual([]);
  const [, token] = /token=(\w+)/.exec(path);
  expect(JSON.stringify(await site.rows("reminder_links"))).not.toContain(token);

  const answers = await Promise.all([site.post(path), site.post(path)]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 404]);
  expect(answers.map(({ headers }) => headers["set-cookie"])).toEqual([undefined, undefined]);
  expect(await site.rows("users")).toMatchObject([
    { ...settings, password_hash: "", login: expect.stringMatching(/^reader-\d+$/) },
  ]);
  expect(await site.rows("channels")).toMatchObject([
    { address: ANN, started_at: expect.any(String), frequency: "daily" },
  ]);
  expect(await followed()).toEqual([1]);
  expect((await site.get(path)).status).toBe(404);
});
