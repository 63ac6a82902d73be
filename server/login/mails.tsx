import { type Recipient, toMail } from "../delivery/mail-frame.js";
import { STYLES } from "../delivery/mail-styles.js";
import type { Mail } from "../delivery/smtp.js";
import { withLanguage } from "../feeds/language.js";
import { RESET_MINUTES, resetLink } from "./reset-pages.js";

export type { Recipient };

interface Request {
  subject: string;
  heading: string;
  why: string;
  button: string;
  url: string;
  otherwise: string;
}

const linkMail = (
  recipient: Recipient,
  { subject, heading, why, button, url, otherwise }: Request,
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

export function confirmationMail(recipient: Recipient, token: string): Mail {
  const { t, login, siteUrl } = recipient;
  return linkMail(recipient, {
    subject: t("news.confirmSubject"),
    heading: t("news.confirmHeading"),
    why: t("news.confirmWhy", { login }),
    button: t("news.confirmButton"),
    url: withLanguage(`${siteUrl}/email/confirm?token=${token}`, t),
    otherwise: t("news.confirmOtherwise"),
  });
}

export function resetMail(recipient: Recipient, token: string): Mail {
  const { t, login, siteUrl } = recipient;
  return linkMail(recipient, {
    subject: t("news.resetSubject"),
    heading: t("news.resetHeading"),
    why: t("news.resetWhy", { login, count: RESET_MINUTES }),
    button: t("news.resetButton"),
    url: withLanguage(resetLink(siteUrl, token), t),
    otherwise: t("news.resetOtherwise"),
  });
}

export function addressRemovedMail(recipient: Recipient): Mail {
  const { t, login, siteUrl } = recipient;
  const paragraphs = [
    t("news.removedWhy", { login }),
    t("news.removedOtherwise", { site: siteUrl }),
  ];
  return toMail(recipient, {
    subject: t("news.removedSubject"),
    heading: t("news.removedHeading"),
    text: paragraphs.join("\n\n"),
    html: paragraphs.map((paragraph) => <p>{paragraph}</p>),
  });
}
