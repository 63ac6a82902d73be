/** Returns a reply's enhanced status code (RFC 3463) without its class: "1.1" for "550 5.1.1". */
const enhancedStatusOf = (reply: string): string | undefined =>
  /^\d{3}[ -]#?[45]\.(\d+\.\d+)\b/.exec(reply)?.[1];

/** Status codes for an unknown mailbox or domain, a malformed address, or a disabled mailbox. */
const BAD_ADDRESS = ["1.1", "1.2", "1.3", "1.6", "1.10", "2.1"];
const MAILBOX_FULL = "2.2";
/** Generic status codes, which don't identify the cause. */
const VAGUE = ["0.0", "1.0", "2.0", "5.0"];
const ABOUT_SENDER = /\bsender|\bfrom address|\b(helo|ehlo)\b/i;
const ABOUT_RELAYING =
  /relay|auth|log ?in|quota|limit|too many|verif|spam|block|polic|denied|message|suspend/i;

/**
 * Many servers use one code for every cause, so the reply's text is checked too. Email addresses
 * are removed first, since they could contain the keywords.
 */
const wordsOf = (reply: string): string => reply.replace(/\S+@\S+/g, "");

/** Whether a rejection that is not the recipient's points to the operator's account or set-up. */
export function isAboutOperator(reply: string): boolean {
  const words = wordsOf(reply);
  if (/\brecipient address\b/i.test(words)) return false;
  return /^(553|530) /.test(reply) || ABOUT_SENDER.test(words) || ABOUT_RELAYING.test(words);
}

/**
 * Classifies a mail server's rejection as a permanent failure of the recipient ("refused"), a
 * temporary one ("deferred"), or not about the recipient (undefined). An unclear reply counts as
 * the last, because a mail that stays queued is not lost.
 */
export function verdictOnRecipient(
  reply: string,
  command: "RCPT TO" | "DATA",
): "refused" | "deferred" | undefined {
  const status = Number.parseInt(reply, 10);
  const detail = enhancedStatusOf(reply);
  const words = wordsOf(reply);
  if (ABOUT_SENDER.test(words)) return undefined;
  if (detail === MAILBOX_FULL) return "deferred";
  if (detail && BAD_ADDRESS.includes(detail)) return status < 500 ? "deferred" : "refused";
  // Postfix answers this to an address whose domain is not fully qualified.
  if (command === "RCPT TO" && status === 504 && detail === "5.2") return "refused";
  if (command !== "RCPT TO" || (detail && !VAGUE.includes(detail))) return undefined;
  if (status === 552) return "deferred";
  if (ABOUT_RELAYING.test(words)) return undefined;
  if (status === 550 || status === 551) return "refused";
  return status >= 450 && status <= 452 ? "deferred" : undefined;
}
