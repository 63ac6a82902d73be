import { isObject } from "../../protocol/json.js";
import { oneLine } from "../http/markup.js";
import type { Translator } from "../translator.js";
import { DeliveryError } from "./errors.js";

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
  /** Rejects with a `DeliveryError`. */
  send(mail: Mail): Promise<void>;
}

const TIMEOUT = 20_000;
/** Authentication is required, which is the operator's to mend. */
const NEEDS_LOGIN = 530;
const MAILBOX_FULL = 552;

/** Only an answer to the recipient or to the message says anything about the user's address. */
function toDeliveryError(t: Translator, error: unknown): DeliveryError {
  const { command, responseCode, response, message } = isObject(error) ? error : {};
  const status = Number(responseCode);
  const cause = oneLine(`${response ?? message}`)
    .slice(0, 200)
    .replace(/\.?$/, ".");
  if (!status || status === NEEDS_LOGIN || (command !== "RCPT TO" && command !== "DATA")) {
    return new DeliveryError(`The mail server can't be used: ${cause}`, "unavailable");
  }
  const isLasting = status >= 500 && status !== MAILBOX_FULL;
  return new DeliveryError(
    t("news.mailServerAnswered", { answer: cause }),
    isLasting ? "refused" : "deferred",
  );
}

export async function smtpMailer(url: string, from: string): Promise<Mailer> {
  // Loaded here, so that a server with no mail does not pay for it.
  const { createTransport } = await import("nodemailer");
  const transport = createTransport({
    url,
    connectionTimeout: TIMEOUT,
    greetingTimeout: TIMEOUT,
    socketTimeout: 3 * TIMEOUT,
  });
  return {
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
          from,
          to: { name: "", address: to },
          // A mailbox would decode a title that looks like an encoded word.
          subject: subject.replaceAll("=?", "=\u200b?"),
          headers,
        })
        .catch((error: unknown) => {
          throw toDeliveryError(t, error);
        });
    },
  };
}
