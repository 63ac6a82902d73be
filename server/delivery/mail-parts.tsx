import type { Content, Recipient } from "./mail-frame.js";
import { toMail } from "./mail-frame.js";
import { STYLES } from "./mail-styles.js";
import type { Mail } from "./smtp.js";

export type Part = Pick<Content, "text" | "html">;

export const linkPart = (label: string, url: string, before = ""): Part => ({
  text: `${before} ${label}: ${url}`.trim(),
  html: (
    <p class="quiet" style={STYLES.quiet}>
      {before}{" "}
      <a href={url} style={STYLES.link}>
        {label}
      </a>
    </p>
  ),
});

interface LinkMail {
  subject: string;
  heading: string;
  why: string;
  button: string;
  url: string;
  otherwise: string;
}

/** Builds a mail whose only purpose is a single link, shown as a button. */
export const linkMail = (
  recipient: Recipient,
  { subject, heading, why, button, url, otherwise }: LinkMail,
): Mail =>
  toMail(recipient, {
    subject,
    heading,
    text: `${why}\n\n${url}\n\n${otherwise}`,
    html: (
      <>
        <p>{why}</p>
        <p>
          <a class="button" href={url} style={STYLES.button}>
            {button}
          </a>
        </p>
        <p>{otherwise}</p>
      </>
    ),
  });
