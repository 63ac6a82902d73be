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
  /** The same for each attempt at the same mail, so that a mailbox can drop a second copy. */
  messageId?: string;
}

export interface Mailer {
  /** Rejects with a `DeliveryError` or a `RelayError`. */
  send(mail: Mail): Promise<void>;
  /** For many mails, where that saves logging in for each. */
  connect?(): MailPool;
  /** The milliseconds from one mail of the outbox to the next. */
  interval?: number;
  /** What the operator should know about their set-up. */
  warning?: string | undefined;
}

/** Connections that stay logged in. They keep the process alive until they are closed. */
interface MailPool extends Pick<Mailer, "send"> {
  close(): void;
}

export const MAX_SMTP_CONNECTIONS = 4;
const TIMEOUT_MS = 20_000;

/** Only an answer to the recipient or to the message can say anything about the user's address. */
function toSendingError(error: unknown): DeliveryError | RelayError {
  const { command, response, message } = isObject(error) ? error : {};
  const reply = oneLine(`${response ?? message}`);
  const detail = reply.slice(0, 200).replace(/\.?$/, ".");
  if (command !== "RCPT TO" && command !== "DATA") {
    // An address that can't be written in SMTP fails before it is sent, and holds up no other.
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
  // Loaded here, so that a server with no mail does not pay for it.
  const { createTransport } = await import("nodemailer");
  const connect = (): MailPool =>
    poolOf(
      createTransport({
        url,
        pool: true,
        maxConnections: MAX_SMTP_CONNECTIONS,
        // Once is enough for a connection that the mail server had closed while it was idle.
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

/** A mailbox would decode a title or a name that looks like an encoded word. */
const breakEncodedWords = (text: string): string => text.replaceAll("=?", "=\u200b?");

/** A bare address gets the server's name. */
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
          // Prepared, since a folded address is not one that every mailbox can read.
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
