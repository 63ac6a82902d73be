import type { Transporter } from "nodemailer";
import { isObject } from "../../protocol/util/json.js";
import { oneLine } from "../http/markup.js";
import { branding } from "../language/branding.js";
import type { Translator } from "../language/translator.js";
import { DeliveryError, RelayError } from "./errors.js";
import { verdictOnRecipient } from "./smtp-reply.js";

export interface Mail {
  t: Translator;
  to: string;
  subject: string;
  text: string;
  html: string;
  unsubscribeUrl: string | undefined;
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

/** A pool of authenticated connections. It keeps the process alive until it is closed. */
interface MailPool extends Pick<Mailer, "send"> {
  close(): void;
}

export const MAX_SMTP_CONNECTIONS = 4;
const TIMEOUT_MS = 20_000;

/**
 * Converts a Nodemailer error. Only a reply to RCPT TO or DATA can be about the recipient, so every
 * other failure is a `RelayError`.
 */
function toSendingError(error: unknown): DeliveryError | RelayError {
  const { command, response, message } = isObject(error) ? error : {};
  const reply = oneLine(`${response ?? message}`);
  const detail = reply.slice(0, 200).replace(/\.?$/, ".");
  if (command !== "RCPT TO" && command !== "DATA") {
    // "API" means that the mail failed before it was sent, as with an address that SMTP can't
    // express. That must not block other mails.
    return new RelayError(detail, command === "API" ? "message" : "connection");
  }
  const verdict = verdictOnRecipient(reply, command);
  return verdict
    ? new DeliveryError({ code: "mail_answered", detail }, verdict)
    : new RelayError(detail, "message");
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
  const { createTransport } = await import("nodemailer");
  const connect = (): MailPool =>
    poolOf(
      createTransport({
        url,
        pool: true,
        maxConnections: MAX_SMTP_CONNECTIONS,
        // One retry is enough for a connection that the mail server closed while it was idle.
        maxRequeues: 1,
        connectionTimeout: TIMEOUT_MS,
        greetingTimeout: TIMEOUT_MS,
        socketTimeout: 3 * TIMEOUT_MS,
      }),
      from,
    );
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

function poolOf(transport: Transporter, from: string): MailPool {
  return {
    close: () => transport.close(),
    async send({ t, to, subject, unsubscribeUrl, ...mail }) {
      const headers = {
        ...(unsubscribeUrl && {
          // `prepared` prevents line folding, since not every mail client can read a folded URL.
          "List-Unsubscribe": { prepared: true, value: `<${unsubscribeUrl}>` },
          "List-Unsubscribe-Post": "List-Unsubscribe=One-Click",
        }),
        "Content-Language": t.language,
        "Auto-Submitted": "auto-generated",
      };
      await transport
        .sendMail({
          ...mail,
          from: senderOf(from),
          to: { name: "", address: to },
          subject: breakEncodedWords(subject),
          headers,
        })
        .catch((error: unknown) => {
          throw toSendingError(error);
        });
    },
  };
}
