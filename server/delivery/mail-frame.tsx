import type { Child } from "hono/jsx";
import { branding } from "../language/branding.js";
import { withLanguage } from "../language/links.js";
import type { Translator } from "../language/translator.js";
import type { Channel } from "./channels.js";
import { darkStyles, STYLES } from "./mail-styles.js";
import type { Mail } from "./smtp.js";

export interface Recipient {
  t: Translator;
  /** An address without a token is not a channel, so its mail gets no unsubscribe link. */
  channel: Pick<Channel, "address"> & Partial<Pick<Channel, "token">>;
  siteUrl: string;
}

export interface Content {
  subject: string;
  /** Omitted when `html` has its own heading. */
  heading?: string;
  text: string;
  html: Child;
}

export function toMail(
  { t, channel, siteUrl }: Recipient,
  { subject, heading, text, html }: Content,
): Mail {
  const unsubscribeUrl =
    channel.token && withLanguage(`${siteUrl}/unsubscribe?token=${channel.token}`, t);
  const settingsUrl = withLanguage(`${siteUrl}/account`, t);
  const { name, logoPath, contact } = branding();
  const privacyUrl = withLanguage(`${siteUrl}/privacy`, t);
  const contactLine = contact && t("layout.contact", { contact });
  const textFooter = [
    unsubscribeUrl && `${t("news.mailSettings")}: ${settingsUrl}`,
    unsubscribeUrl && `${t("news.unsubscribe")}: ${unsubscribeUrl}`,
    contactLine && `${name} · ${contactLine}`,
  ].filter(Boolean);
  const page = (
    <html lang={t.language} dir={t.dir}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="color-scheme" content="light dark" />
        <title>{subject}</title>
        <style>{darkStyles()}</style>
      </head>
      <body style={STYLES.body}>
        {/* Gmail drops <html> and <body> with their attributes, and does not support <main>. */}
        <div class="page" lang={t.language} dir={t.dir} style={STYLES.page}>
          <div style={STYLES.column}>
            <div class="quiet" style={STYLES.quiet}>
              {logoPath && <img src={siteUrl + logoPath} alt="" height="32" style={STYLES.logo} />}
              {name}
            </div>
            {heading && <h1 style={STYLES.heading}>{heading}</h1>}
            {html}
            {unsubscribeUrl && (
              <p class="quiet" style={`${STYLES.quiet};margin-top:32px`}>
                <a href={settingsUrl} style={STYLES.link}>
                  {t("news.mailSettings")}
                </a>
                {" · "}
                <a href={unsubscribeUrl} style={STYLES.link}>
                  {t("news.unsubscribe")}
                </a>
              </p>
            )}
            {contactLine && (
              <p class="quiet" style={STYLES.quiet}>
                {contactLine}
                {" · "}
                <a href={privacyUrl} style={STYLES.link}>
                  {t("layout.privacy")}
                </a>
              </p>
            )}
          </div>
        </div>
      </body>
    </html>
  );
  return {
    t,
    to: channel.address,
    subject,
    text: textFooter.length === 0 ? `${text}\n` : `${text}\n\n-- \n${textFooter.join("\n")}\n`,
    html: `<!doctype html>${page}`,
    unsubscribeUrl,
    siteUrl,
  };
}
