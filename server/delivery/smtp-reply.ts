/** An enhanced status code (RFC 3463) without its class, such as "1.1" of "550 5.1.1". */
const enhancedStatusOf = (reply: string): string | undefined =>
  /^\d{3}[ -]#?[45]\.(\d+\.\d+)\b/.exec(reply)?.[1];

/** No such mailbox or domain, a malformed address, or a mailbox that is closed. */
const BAD_ADDRESS = ["1.1", "1.2", "1.3", "1.6", "1.10", "2.1"];
const MAILBOX_FULL = "2.2";
/** These say nothing of the cause. */
const VAGUE = ["0.0", "1.0", "2.0", "5.0"];
const ABOUT_SENDER = /\bsender|\bfrom address/i;
const ABOUT_RELAYING =
  /relay|auth|log ?in|quota|limit|too many|verif|spam|block|polic|denied|message|suspend/i;

/**
 * What a mail server's refusal says of the recipient: that they will never take mail, that they
 * may later, or nothing. In doubt it is nothing, since mail that waits is not lost.
 */
export function verdictOnRecipient(
  reply: string,
  command: "RCPT TO" | "DATA",
): "refused" | "deferred" | undefined {
  const status = Number.parseInt(reply, 10);
  const detail = enhancedStatusOf(reply);
  // Many servers give one code for every cause, so their words count too. An address's do not.
  const words = reply.replace(/\S+@\S+/g, "");
  if (ABOUT_SENDER.test(words)) return undefined;
  if (detail === MAILBOX_FULL) return "deferred";
  if (detail && BAD_ADDRESS.includes(detail)) return status < 500 ? "deferred" : "refused";
  if (command !== "RCPT TO" || (detail && !VAGUE.includes(detail))) return undefined;
  if (status === 552) return "deferred";
  if (ABOUT_RELAYING.test(words)) return undefined;
  if (status === 550 || status === 551) return "refused";
  return status >= 450 && status <= 452 ? "deferred" : undefined;
}
