import { retryAllNow } from "../delivery/relay.js";
import { sendAll } from "../delivery/send.js";
import { count } from "../language/plural.js";
import { COMPOSERS } from "../messages.js";
import { dropOldNews, enqueueDueNews } from "../news/due.js";
import { type Command, DB_FLAG, fail, withDatabase } from "./command.js";
import { mailerFromEnvironment, WEBHOOK_HOSTS_FLAG, webhookHostsFlag } from "./delivery-flags.js";
import { publicUrl, URL_FLAG } from "./url-flag.js";

export const notify: Command = {
  summary: "send the news that is due, and try failed deliveries again",
  flags: { db: DB_FLAG, url: URL_FLAG, "webhook-hosts": WEBHOOK_HOSTS_FLAG },
  async run(invocation) {
    const webhookHosts = webhookHostsFlag(invocation);
    const mailer = await mailerFromEnvironment();
    const { sent, deferred, refused, outage } = await withDatabase(
      invocation.flag("db"),
      async (database) => {
        const siteUrl = (await publicUrl(invocation, database)) ?? "http://127.0.0.1:3000";
        await dropOldNews(database);
        await enqueueDueNews(database, new AbortController().signal);
        await database.write(retryAllNow);
        return sendAll({ database, composers: COMPOSERS, siteUrl, mailer, webhookHosts });
      },
      { mustExist: true },
    );
    console.log(`${count(sent, "message")} sent, ${deferred} waiting, ${refused} refused.`);
    if (deferred > 0 && !mailer) console.log("Mail is sent only with SMTP_URL and MAIL_FROM set.");
    if (outage) fail(`${outage} The mails stay in the outbox.`);
  },
};
