import type { NewsItem } from "../../protocol/types.js";
import { type WebhookHosts, webhookFault } from "../accounts/webhook-hosts.js";
import { withLanguage } from "../feeds/language.js";
import type { Translator } from "../translator.js";
import { DeliveryError } from "./errors.js";

export interface WebhookMessage {
  t: Translator;
  lines: string[];
  news: NewsItem[];
  siteUrl: string;
}

interface Payload {
  headers: Record<string, string>;
  body: string;
}

const TIMEOUT = 10_000;
const DISCORD_CHARACTERS = 2000;
/** ntfy turns a longer message into an attachment. It is a good length for the others too. */
const MOST_BYTES = 4000;
const SUPPRESS_EMBEDS = 4;

/** As many lines as fit, and then the number of the others. */
function fitting(
  t: Translator,
  lines: string[],
  most: number,
  sizeOf: (text: string) => number,
): string {
  let room = most - sizeOf(`\n${t("news.moreLines", { count: lines.length })}`);
  const kept = lines.filter((line) => {
    room -= sizeOf(line) + 1;
    return room >= 0;
  });
  const left = lines.length - kept.length;
  return [...kept, ...(left > 0 ? [t("news.moreLines", { count: left })] : [])].join("\n");
}

const inBytes = (t: Translator, lines: string[]): string =>
  fitting(t, lines, MOST_BYTES, Buffer.byteLength);

/** A zero-width space ends a mention in every chat, also in one that takes plain JSON's `text`. */
const unmention = (line: string): string => line.replaceAll("@", "@\u200b");
const forDiscord = (line: string): string =>
  unmention(line).replace(/[\\*_~`|<>[\]]|^[#-]/g, "\\$&");
const forSlack = (line: string): string =>
  unmention(line).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

const json = (value: object): Payload => ({
  headers: { "Content-Type": "application/json" },
  body: JSON.stringify(value),
});

/** The request in the form that the address's service takes. */
export function payloadFor(address: string, { t, lines, news, siteUrl }: WebhookMessage): Payload {
  const { hostname } = new URL(address);
  if (/(^|\.)discord(app)?\.com$/.test(hostname)) {
    const content = fitting(t, lines.map(forDiscord), DISCORD_CHARACTERS, (line) => line.length);
    return json({ content, allowed_mentions: { parse: [] }, flags: SUPPRESS_EMBEDS });
  }
  if (hostname === "hooks.slack.com")
    return json({ text: inBytes(t, lines.map(forSlack)), mrkdwn: false });
  if (hostname.startsWith("ntfy.")) {
    const headers = {
      "Content-Type": "text/plain; charset=utf-8",
      Title: "MovieList",
      Click: withLanguage(`${siteUrl}/user/interests`, t),
    };
    return { headers, body: inBytes(t, lines) };
  }
  return json({ text: inBytes(t, lines.map(unmention)), news });
}

/** No message from here holds the address, which is a secret, or any of the answer's body. */
export async function callWebhook(
  address: string,
  hosts: WebhookHosts,
  message: WebhookMessage,
): Promise<void> {
  const { t } = message;
  // The operator may have taken the host off the list since the address was saved.
  if (webhookFault(address, hosts))
    throw new DeliveryError(t("news.webhookNotAllowed"), "deferred");
  const response = await fetch(address, {
    method: "POST",
    ...payloadFor(address, message),
    redirect: "manual",
    signal: AbortSignal.timeout(TIMEOUT),
  }).catch(() => {
    throw new DeliveryError(t("news.webhookSilent"), "deferred");
  });
  await response.body?.cancel().catch(() => {});
  const { ok, status, headers } = response;
  if (ok) return;
  const isPassing = status >= 500 || status === 408 || status === 429;
  const cause = t(status < 400 ? "news.webhookRedirected" : "news.webhookAnswered", { status });
  throw new DeliveryError(
    cause,
    isPassing ? "deferred" : "refused",
    Number(headers.get("Retry-After")) || 0,
  );
}
