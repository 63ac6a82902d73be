import { expect } from "vitest";
import { createUser } from "../../server/accounts/users.js";
import { smtpMailer } from "../../server/delivery/smtp.js";
import { FROM, startSmtp } from "./mail.js";
import { giveAddress } from "./outbox.js";
import { inDays, PASSWORD, startSite } from "./site.js";

export const ANN = "ann@mail.test";
export const pathOf = ({ link }) => link.replace(/^http:\/\/[^/]+/, "");
export const codeIn = ({ text }) => /^\d{8}/.exec(text)[0];
export const cookieIn = ({ headers }) => ({ Cookie: headers["set-cookie"][0].split(";")[0] });

/** A server with mail and one film, whose visitors each come from an IP address of their own. */
export async function startMailSite({ interval, smtpOptions, ...options } = {}) {
  const smtp = await startSmtp(0, smtpOptions);
  const mailer = await smtpMailer(smtp.url, FROM, interval);
  const site = await startSite({ mailer, proxies: 1, ...options });
  await site.addMovie({ title: "Ran", on: inDays(9) });
  let visitors = 0;
  const from = (ip = `10.0.${++visitors >> 8}.${visitors & 255}`) => ({ "X-Forwarded-For": ip });
  const mailsTo = (address) => smtp.mails.filter(({ recipients }) => recipients[0] === address);
  return {
    smtp,
    site,
    mailer,
    from,
    mailsTo,
    /** Waits for an address's mail of this number, from 1. */
    async mailTo(address, number = 1) {
      await expect.poll(() => mailsTo(address).length).toBeGreaterThanOrEqual(number);
      return mailsTo(address)[number - 1];
    },
    settle: () => expect.poll(() => site.rows("outbox")).toEqual([]),
    remind: (email, { ip, ...more } = {}) =>
      site.post("/reminders.json", { headers: from(ip), json: { email, movie_id: 1, ...more } }),
    signUp: (login, email, ip) =>
      site.post("/users", { headers: from(ip), form: { login, password: PASSWORD, email } }),
    askForReset: (email, ip) => site.post("/password", { headers: from(ip), form: { email } }),
    async askForCode(email, ip) {
      const visitor = from(ip);
      const response = await site.post("/session/code", { headers: visitor, form: { email } });
      const headers = { ...visitor, ...(response.status === 303 && cookieIn(response)) };
      const type = (code) => site.post("/session/code/check", { headers, form: { code } });
      return { status: response.status, headers, type };
    },
    /** A user whose address is confirmed and proved. Without a `login`, they have no password. */
    async addReader(address, login) {
      const user = login
        ? await site.addUser({ login })
        : await site.database.write((db) => createUser(db, `reader-${++visitors}`, ""));
      await giveAddress(site.database, user, address);
      return user;
    },
    async adminPage() {
      const headers = await site.cookieOf(
        await site.addUser({ login: `admin${++visitors}`, admin: true }),
      );
      return {
        text: async () => (await site.get("/admin", { headers })).text,
        post: (path, form) => site.post(path, { headers, form }),
      };
    },
  };
}
