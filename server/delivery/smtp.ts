import { hash } from "node:crypto";
import { isIP } from "node:net";
import type { createTransport } from "nodemailer";
import { isObject } from "../../protocol/util/json.js";
import { oneLine } from "../http/markup.js";
import { branding } from "../language/branding.js";
import type { Translator } from "../language/translator.js";
import { DeliveryError, RelayError } from "./errors.js";
import { isAboutOperator, verdictOnRecipient } from "./smtp-reply.js";

export interface Mail {
  t: Translator;
  to: string;
  subject: string;
  text: string;
  html: string;
  unsubscribeUrl: string | undefined;
  /** The public URL of the server that sends the mail. */
  siteUrl: string;
  /** Stable across retries of one mail, so that the recipient's provider can drop a duplicate. */
  messageId?: string;
}

export interface Mailer {
  /** Rejects with a `DeliveryError` or a `RelayError`. */
  send(mail: Mail): Promise<void>;
  /** Opens a connection pool, which avoids logging in again for each of many mails. */
  connect?(): MailPool;
  /** Minimum time between two mails from the outbox, in milliseconds. */
  interval?: number;
  /** A warning for the operator about the SMTP configuration. */
  warning?: string | undefined;
}

interface SendControls {
  signal?: AbortSignal;
  /** Called when the relay is slow to answer for the recipient, and again if it then asks for the text. */
  onHang?(isHanging: boolean): void;
}

/** A pool of authenticated connections. It keeps the process alive until it is closed. */
export interface MailPool {
  send(mail: Mail, controls?: SendControls): Promise<void>;
  close(): void;
}

const TIMEOUT_MS = 20_000;
/** A relay normally answers RCPT TO in one round trip. It hangs there while it verifies an address. */
const HANG_MS = 300;

/** Converts a Nodemailer error. A failure before the recipient was named can't be their fault. */
function toSendingError(error: unknown, hasNamedRecipient: boolean): DeliveryError | RelayError {
  const { command, response, message, name } = isObject(error) ? error : {};
  const reply = name === "AbortError" ? "it gave no answer" : oneLine(`${response ?? message}`);
  const detail = reply.slice(0, 200).replace(/\.?$/, ".");
  if (command !== "RCPT TO" && command !== "DATA") {
    // "API" means that the mail failed before it was sent, as with an address that SMTP can't express.
    const isUnclear = command === "API" || (hasNamedRecipient && command !== "MAIL FROM");
    return new RelayError(detail, isUnclear ? "unclear" : "connection");
  }
  const verdict = verdictOnRecipient(reply, command);
  return verdict
    ? new DeliveryError({ code: "mail_answered", detail }, verdict)
    : new RelayError(detail, isAboutOperator(reply) ? "account" : "unclear");
}

function warningAbout(url: string): string | undefined {
  const { protocol, password, searchParams } = new URL(url);
  const needsTls =
    protocol === "smtps:" ||
    ["requireTLS", "secure"].some((option) => searchParams.get(option) === "true");
  if (!password || needsTls) return undefined;
  return "The password in SMTP_URL is sent unencrypted whenever the mail server offers no STARTTLS. Use smtps://, or add ?requireTLS=true.";
}

export async function smtpMailer(url: string, from: string, interval = 0): Promise<Mailer> {
  // Imported lazily, so that a server without mail does not load the library.
  const nodemailer = await import("nodemailer");
  function connect(): MailPool {
    const idle: MailPool[] = [];
    return {
      async send(mail, controls) {
        const connection =
          idle.pop() ?? openConnection(nodemailer.createTransport, url, from, mail.siteUrl);
        await connection.send(mail, controls).finally(() => idle.push(connection));
      },
      close() {
        for (const connection of idle.splice(0)) connection.close();
      },
    };
  }
  function send(mail: Mail): Promise<void> {
    const pool = connect();
    return pool.send(mail).finally(pool.close);
  }
  return { send, connect, interval, warning: warningAbout(url) };
}

/**
 * Inserts a zero-width space after the "=" of "=?", because mail clients would decode a title or
 * name that looks like a MIME encoded word.
 */
const breakEncodedWords = (text: string): string => text.replaceAll("=?", "=\u200b?");

/** Returns the From value, adding the server's name if `from` is a bare email address. */
function senderOf(from: string): string | { name: string; address: string } {
  const address = /^<?([^\s<>"()]+)>?$/.exec(from.trim())?.[1];
  return address ? { name: breakEncodedWords(branding().name), address } : from;
}

/**
 * The name for EHLO. Relays distrust an IP address or a name without a dot, so a server that has
 * no public host name uses its sender's domain.
 */
function greetingName(siteUrl: string, from: string): string {
  const { hostname } = new URL(siteUrl);
  if (hostname.includes(".") && !isIP(hostname)) return hostname;
  return /@([^\s@<>]+)>?\s*$/.exec(from)?.[1] ?? hostname;
}

function toNodemailer(
  { t, to, subject, text, html, messageId, unsubscribeUrl }: Mail,
  from: string,
) {
  const headers = {
    ...(unsubscribeUrl && {
      // `prepared` prevents line folding, since not every mail client can read a folded URL.
      "List-Unsubscribe": { prepared: true, value: `<${unsubscribeUrl}>` },
      "List-Unsubscribe-Post": "List-Unsubscribe=One-Click",
    }),
    "Content-Language": t.language,
    "Auto-Submitted": "auto-generated",
  };
  return {
    from: senderOf(from),
    to: { name: "", address: to },
    subject: breakEncodedWords(subject),
    text,
    html,
    messageId,
    headers,
  };
}

/** One connection, for one mail at a time. Nodemailer reopens it whenever it has been closed. */
function openConnection(
  create: typeof createTransport,
  url: string,
  from: string,
  siteUrl: string,
): MailPool {
  // The transaction log is Nodemailer's only way to tell which command is awaiting a reply.
  let onLine = (_sender: string | undefined, _line: string): void => {};
  const ignore = (): void => {};
  const debug = ({ tnx }: { tnx?: string }, line: string): void => onLine(tnx, line);
  const transport = create({
    url,
    name: greetingName(siteUrl, from),
    pool: true,
    maxConnections: 1,
    // One retry is enough for a connection that the mail server closed while it was idle.
    maxRequeues: 1,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: 3 * TIMEOUT_MS,
    transactionLog: true,
    logger: { debug, trace: ignore, info: ignore, warn: ignore, error: ignore, fatal: ignore },
  });
  return {
    close: () => transport.close(),
    async send(mail, { signal, onHang } = {}) {
      let hasNamedRecipient = false;
      let hangTimer: NodeJS.Timeout | undefined;
      onLine = (sender, line) => {
        if (sender === "client" && line.startsWith("RCPT TO")) {
          hasNamedRecipient = true;
          clearTimeout(hangTimer);
          hangTimer = setTimeout(() => onHang?.(true), HANG_MS);
        } else if (sender === "server" && line.startsWith("354")) {
          // With pipelining, the replies before this one may belong to earlier commands.
          clearTimeout(hangTimer);
          onHang?.(false);
        }
      };
      try {
        await transport.sendMail({ ...toNodemailer(mail, from), signal });
      } catch (error) {
        throw toSendingError(error, hasNamedRecipient);
      } finally {
        clearTimeout(hangTimer);
        onLine = ignore;
      }
    },
  };
}

/** A Message-ID that is the same for every attempt at one mail, given a value unique to that mail. */
export const stableMessageId = (unique: string, siteUrl: string): string =>
  `<${hash("sha256", unique).slice(0, 32)}@${new URL(siteUrl).hostname}>`;
