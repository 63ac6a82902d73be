import { smtpMailer } from "../../server/delivery/smtp.js";
import { send } from "./http.js";
import { FROM, startSmtp } from "./mail.js";
import { PASSWORD, startSite } from "./site.js";

export const HOOK = "http://127.0.0.1:9/hook";
export const NEW_PASSWORD = "a new password";

/** The administrator's link that sets a user's password. */
export async function resetLinkBy(site, admin, user) {
  const headers = await site.cookieOf(admin);
  const { text } = await site.post(`/users/${user.id}/reset_link`, { headers });
  return /class="secret">(.*?)</.exec(text)[1];
}

export const useResetLink = (link) =>
  send(link, { method: "POST", form: { password: NEW_PASSWORD } });

/** A site with mail, whose user Gwen has a confirmed address and a webhook. */
export async function siteWithChannels(email = "gwen@mail.test") {
  const smtp = await startSmtp();
  const site = await startSite({
    mailer: await smtpMailer(smtp.url, FROM),
    webhookHosts: { services: [], added: ["127.0.0.1:9"] },
  });
  const gwen = await site.addUser({ login: "gwen" });
  const put = (json, key = gwen.api_key) => site.get("/user.json", { method: "PUT", key, json });
  await put({ email, current_password: PASSWORD, webhook_url: HOOK });
  await send((await smtp.mail(1)).link, { method: "POST" });
  const addresses = async () => (await site.rows("channels")).map(({ address }) => address);
  return { smtp, site, gwen, put, addresses };
}
