import type { WebhookKind } from "../../protocol/types.js";
import { type Link, linkAsText } from "../language/links.js";
import type { Translator } from "../language/translator.js";
import { DeliveryError } from "./errors.js";
import { type WebhookHosts, webhookProblem } from "./webhook-hosts.js";

export interface WebhookMessage {
  t: Translator;
  lines: { text: string; links?: Link[] }[];
  /** Sent beside the text to webhooks that take plain JSON. */
  data: object;
  /** The page that a tap on an ntfy notification opens. */
  clickUrl: string;
}

interface Payload {
  headers: Record<string, string>;
  body: string;
}

const TIMEOUT_MS = 10_000;
const MAX_DISCORD_CHARACTERS = 2000;
/** ntfy turns a longer message into an attachment. The same limit suits Slack and plain JSON. */
const MAX_MESSAGE_BYTES = 4000;
const SUPPRESS_EMBEDS = 4;

/** A service's escaping rules and size limit. */
interface TextFormat {
  line(text: string): string;
  url(address: string): string;
  maxSize: number;
  sizeOf(text: string): number;
}

/** Joins as many lines as fit, followed by the number of omitted lines. */
function truncateLines(t: Translator, lines: string[], { maxSize, sizeOf }: TextFormat): string {
  let spaceLeft = maxSize - sizeOf(`\n${t("news.moreLines", { count: lines.length })}`);
  const included = lines.filter((line) => {
    spaceLeft -= sizeOf(line) + 1;
    return spaceLeft >= 0;
  });
  const omitted = lines.length - included.length;
  return [...included, ...(omitted > 0 ? [t("news.moreLines", { count: omitted })] : [])].join(
    "\n",
  );
}

/**
 * Builds the message's text, with each line's links below it. If that is too long, all links are
 * omitted, and then lines if necessary.
 */
function textOf({ t, lines }: WebhookMessage, format: TextFormat): string {
  const withLinks = lines
    .flatMap(({ text, links = [] }) => [
      format.line(text),
      ...links.map(({ label, url }) => linkAsText({ label, url: format.url(url) })),
    ])
    .join("\n");
  if (format.sizeOf(withLinks) <= format.maxSize) return withLinks;
  return truncateLines(
    t,
    lines.map(({ text }) => format.line(text)),
    format,
  );
}

/**
 * Inserts a zero-width space after "@". That disables mentions in every chat service, including one
 * that displays the `text` of plain JSON.
 */
const breakMentions = (line: string): string => line.replaceAll("@", "@\u200b");
const forDiscord = (line: string): string =>
  breakMentions(line).replace(/[\\*_~`|<>[\]]|^[#-]/g, "\\$&");
const escapeForSlack = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
const unchanged = (text: string): string => text;

const BYTE_LIMIT = { maxSize: MAX_MESSAGE_BYTES, sizeOf: Buffer.byteLength };

const TEXT_FORMATS: Record<WebhookKind, TextFormat> = {
  discord: {
    line: forDiscord,
    url: (address) => `<${address}>`,
    maxSize: MAX_DISCORD_CHARACTERS,
    sizeOf: (text) => text.length,
  },
  slack: {
    ...BYTE_LIMIT,
    line: (text) => escapeForSlack(breakMentions(text)),
    url: escapeForSlack,
  },
  ntfy: { ...BYTE_LIMIT, line: unchanged, url: unchanged },
  json: { ...BYTE_LIMIT, line: breakMentions, url: (address) => address.replaceAll("@", "%40") },
};

const json = (value: object): Payload => ({
  headers: { "Content-Type": "application/json" },
  body: JSON.stringify(value),
});

export interface Webhook {
  address: string;
  /** Payload format. If unset, it is inferred from the URL's host. */
  webhook_kind?: WebhookKind | null;
}

function kindOf({ address, webhook_kind }: Webhook): WebhookKind {
  if (webhook_kind) return webhook_kind;
  const { hostname } = new URL(address);
  if (/(^|\.)discord(app)?\.com$/.test(hostname)) return "discord";
  if (hostname === "hooks.slack.com") return "slack";
  return hostname.startsWith("ntfy.") ? "ntfy" : "json";
}

export function requestUrlFor(webhook: Webhook): string {
  const url = new URL(webhook.address);
  // Without this, Discord reports no error for a message that it did not save.
  if (kindOf(webhook) === "discord") url.searchParams.set("wait", "true");
  return url.href;
}

/** Returns the headers and body in the format that the webhook's service expects. */
export function payloadFor(webhook: Webhook, message: WebhookMessage): Payload {
  const kind = kindOf(webhook);
  const text = textOf(message, TEXT_FORMATS[kind]);
  if (kind === "discord")
    return json({ content: text, allowed_mentions: { parse: [] }, flags: SUPPRESS_EMBEDS });
  if (kind === "slack") {
    const hasLinks = message.lines.some(({ links }) => links?.length);
    return json({
      text,
      mrkdwn: false,
      ...(hasLinks && { unfurl_links: false, unfurl_media: false }),
    });
  }
  if (kind === "ntfy") {
    const headers = {
      "Content-Type": "text/plain; charset=utf-8",
      Title: "MovieList",
      Click: message.clickUrl,
    };
    return { headers, body: text };
  }
  return json({ text, ...message.data });
}

/**
 * Posts a message to a webhook. Errors never contain the URL, which is a secret, or any of the
 * response's body.
 */
export async function callWebhook(
  webhook: Webhook,
  hosts: WebhookHosts,
  message: WebhookMessage,
): Promise<void> {
  // The operator may have removed the host from the allowlist since the URL was saved.
  if (webhookProblem(webhook.address, hosts))
    throw new DeliveryError({ code: "webhook_not_allowed" }, "deferred");
  const response = await fetch(requestUrlFor(webhook), {
    method: "POST",
    ...payloadFor(webhook, message),
    redirect: "manual",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(() => {
    throw new DeliveryError({ code: "webhook_silent" }, "deferred");
  });
  await response.body?.cancel().catch(() => {});
  const { ok, status, headers } = response;
  if (ok) return;
  const isTemporary = status >= 500 || status === 408 || status === 429;
  throw new DeliveryError(
    { code: status < 400 ? "webhook_redirected" : "webhook_answered", detail: `${status}` },
    isTemporary ? "deferred" : "refused",
    Number(headers.get("Retry-After")) || 0,
  );
}
