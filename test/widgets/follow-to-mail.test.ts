import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { smtpMailer } from "../../server/delivery/smtp.js";
import { enqueueDueNews } from "../../server/news/due.js";
import { startOf } from "../../server/util/days.js";
import { htmlPage, startHost } from "../support/browser.js";
import { ENGINES, startEngine, until } from "../support/engines/index.js";
import { FROM, startSmtp } from "../support/mail.js";
import { managerTags } from "../support/manager.js";
import { sendQueued } from "../support/outbox.js";
import { inDays, startSite } from "../support/site.js";

const EMAIL = "reader@mail.test";

/** Sends what is due at noon on a day, where the reader lives. */
async function deliverOn(day, zone, { database, url }, mailer) {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.parse(startOf(day, zone)) + 12 * 3_600_000 });
  onTestFinished(() => void vi.useRealTimers());
  const { signal } = new AbortController();
  await enqueueDueNews(database, signal);
  await sendQueued(database, { siteUrl: url, mailer });
  vi.useRealTimers();
}

for (const engine of ENGINES) {
  describe.skipIf(!engine.found && process.env.CI !== "true")(engine.name, () => {
    let tab = null;
    beforeAll(async () => {
      tab = await startEngine(engine);
    });
    afterAll(() => tab?.close());

    test("a stranger gets from Follow to the release-day mail, and later logs in with a code", async () => {
      const smtp = await startSmtp();
      const mailer = await smtpMailer(smtp.url, FROM);
      const site = await startSite({ mailer });
      await site.addMovie({ title: "Ran", on: inDays(3) });
      const blog = await startHost({
        "/": htmlPage(
          `<script src="${site.url}/widgets/follow.js" async></script><movielist-follow site="${site.url}" movie="Ran"></movielist-follow>`,
        ),
        "/films": htmlPage(managerTags(site.url)),
      });

      // Four clicks and one field: Follow, Send, the mail's link and Confirm.
      await tab.go(blog);
      await tab.click("Follow Ran");
      await until("the focus", async () => (await tab.locate("Your email address")).hasFocus);
      await tab.type(EMAIL);
      await tab.click("Send");
      await tab.see("Use another address");
      expect(await tab.evaluate("location.href")).toBe(`${blog}/`);
      const browsersZone = await tab.evaluate("Intl.DateTimeFormat().resolvedOptions().timeZone");
      await tab.go((await smtp.mail(1)).link);
      await tab.click("Confirm");
      await expect.poll(() => site.rows("interests")).toHaveLength(1);

      const [{ time_zone }] = await site.rows("users");
      expect(time_zone).toBe(browsersZone);
      await deliverOn(inDays(3), time_zone, site, mailer);
      expect(await smtp.mail(2)).toMatchObject({
        recipients: [EMAIL],
        subject: "Ran is in cinemas today",
      });

      // As in another browser.
      await site.database.write((db) => db.deleteFrom("keys").execute());
      await tab.go(`${blog}/films`);
      await tab.click("Log in");
      await tab.fill("Email address", EMAIL);
      await tab.click("Email me a code");
      const { text } = await smtp.mail(3);
      await tab.fill("Code", /^\d{6,}$/m.exec(text)[0]);
      await tab.click("Continue");
      await tab.click("Allow");
      await tab.see("Remove Ran");
    });
  });
}
