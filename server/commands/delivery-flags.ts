import { type Mailer, smtpMailer } from "../delivery/smtp.js";
import { DEFAULT_WEBHOOK_HOSTS, type WebhookHosts } from "../delivery/webhook-hosts.js";
import { type Flag, fail, type Invocation } from "./command.js";

export const WEBHOOK_HOSTS_FLAG: Flag = {
  value: "HOSTS",
  help: "more hosts for webhooks, as HOST[:PORT],…; or none",
};

export function webhookHostsFlag({ flag, isSet }: Invocation): WebhookHosts {
  if (!isSet("webhook-hosts")) return DEFAULT_WEBHOOK_HOSTS;
  if (flag("webhook-hosts") === "none") return { services: [], added: [] };
  const added = flag("webhook-hosts")
    .split(",")
    .map((given) => {
      const [, name = "", port = ""] =
        /^(\[[\da-f:]+\]|[^\s/:@?#*\\]+)(:\d+)?$/i.exec(given.trim()) ?? [];
      if (URL.canParse(`http://${name}${port}`)) return new URL(`http://${name}`).hostname + port;
      return fail(`--webhook-hosts takes HOST or HOST:PORT, separated by commas, not "${given}".`);
    });
  return { ...DEFAULT_WEBHOOK_HOSTS, added };
}

const SECONDS_IN: Record<string, number> = { second: 1, minute: 60, hour: 3600, day: 86_400 };

/** Converts a rate such as "100/hour" to the interval between two emails, in milliseconds. */
function mailInterval(rate: string | undefined): number {
  if (!rate) return 0;
  const [, mails, unit = ""] = /^([1-9]\d*)\/(second|minute|hour|day)$/.exec(rate) ?? [];
  const seconds =
    SECONDS_IN[unit] ??
    fail(`MAIL_RATE must be like 100/hour, by second, minute, hour or day, not "${rate}".`);
  return (seconds * 1000) / Number(mails);
}

/**
 * Creates the mailer, or returns undefined if SMTP_URL is not set. The URL can contain a password,
 * so it is never printed.
 */
export async function mailerFromEnvironment(): Promise<Mailer | undefined> {
  const [url, from] = [process.env.SMTP_URL?.trim(), process.env.MAIL_FROM?.trim()];
  if (!url) return undefined;
  if (!/^smtps?:\/\/./.test(url) || !URL.canParse(url)) {
    fail(
      "SMTP_URL must be like smtps://user:password@mail.example.com, with odd characters percent-encoded.",
    );
  }
  if (!from?.includes("@"))
    fail('SMTP_URL is set, so MAIL_FROM must be too, such as "MovieList <news@example.com>".');
  const mailer = await smtpMailer(url, from, mailInterval(process.env.MAIL_RATE?.trim()));
  if (mailer.warning) console.warn(mailer.warning);
  return mailer;
}

export function remindersPerHourFromEnvironment(): number | undefined {
  const given = process.env.MOVIELIST_REMINDERS_PER_HOUR?.trim();
  if (!given) return undefined;
  if (/^[1-9]\d{0,8}$/.test(given)) return Number(given);
  return fail(`MOVIELIST_REMINDERS_PER_HOUR must be a whole number of 1 or more, not "${given}".`);
}
