import { expect } from "vitest";
import { proveAddress, replaceChannel } from "../../server/accounts/channels.js";
import { updateChannel } from "../../server/delivery/channels.js";
import { smtpMailer } from "../../server/delivery/smtp.js";
import { FROM, startSmtp } from "./mail.js";
import { inDays, startSite } from "./site.js";

export const ANN = "ann@mail.test";
export const TITLES = ["Ran", "Ikiru", "Dreams", "Yojimbo", "Kagemusha", "Sanjuro"];
export const pathOf = (url) => url.replace(/^http:\/\/[^/]+/, "");

/** A server with mail and six films. */
export async function siteWithReminders(options = {}) {
  const smtp = await startSmtp();
  const site = await startSite({ mailer: await smtpMailer(smtp.url, FROM), ...options });
  for (const title of TITLES) await site.addMovie({ title, on: inDays(9) });
  const settle = () => expect.poll(() => site.rows("outbox")).toEqual([]);
  return {
    site,
    smtp,
    settle,
    ask: (movie_id, more = {}) =>
      site.post("/reminders.json", { json: { email: ANN, movie_id, ...more } }),
    link: async (number) => pathOf((await smtp.mail(number)).link),
    followed: async () => (await site.rows("interests")).map(({ movie_id }) => movie_id),
    async addReader(login, { isConfirmed = true, ...channel } = {}) {
      const user = await site.addUser({ login });
      await site.database.write(async (db) => {
        const id = await replaceChannel(db, user.id, "email", ANN);
        await db.deleteFrom("outbox").execute();
        if (isConfirmed) await proveAddress(db, user.id, ANN);
        await updateChannel(db, id, channel);
      });
      return user;
    },
  };
}
