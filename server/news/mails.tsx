import type { Child } from "hono/jsx";
import { isFromTmdb } from "../../protocol/release-script.js";
import type { NewsItem } from "../../protocol/types.js";
import type { Channel } from "../accounts/channels.js";
import { RESET_MINUTES, resetLink } from "../accounts/reset-pages.js";
import { movieUrl } from "../feeds/feed.js";
import { withLanguage } from "../feeds/language.js";
import type { Translator } from "../translator.js";
import type { Mail } from "./smtp.js";
import { newsDetail, newsSentence, newsTitle } from "./wording.js";

export interface Recipient {
  t: Translator;
  /** With no token, it is no channel, and has no settings. */
  channel: Pick<Channel, "address"> & Partial<Pick<Channel, "token">>;
  login: string;
  siteUrl: string;
}

interface Content {
  subject: string;
  heading: string;
  text: string;
  html: Child;
}

/** Many mailboxes keep only inline styles. Those that keep these get a dark form too. */
const DARK = `@media (prefers-color-scheme: dark) {
body { background: #181614 !important; color: #efe9e2 !important }
a { color: #ff9478 !important } .quiet { color: #aaa198 !important }
li, hr { border-color: #3a3530 !important }
.button { background: #ff9478 !important; color: #22100a !important } }`;

const STYLES = {
  body: "margin:0;background:#fdfbf7;color:#221e1b;font:16px/1.5 system-ui,sans-serif",
  column: "max-width:560px;margin:0 auto;padding:24px 20px;overflow-wrap:anywhere",
  heading: "margin:8px 0 16px;font:bold 26px/1.2 Georgia,serif",
  link: "color:#b4381f",
  quiet: "color:#6a615a;font-size:14px",
  row: "padding:10px 0;border-top:1px solid #e3dcd2",
  button:
    "display:inline-block;padding:10px 20px;border-radius:6px;background:#b4381f;color:#fff;font-weight:600;text-decoration:none",
};

function toMail(
  { t, channel, siteUrl }: Recipient,
  { subject, heading, text, html }: Content,
): Mail {
  const unsubscribeUrl =
    channel.token && withLanguage(`${siteUrl}/unsubscribe?token=${channel.token}`, t);
  const settingsUrl = withLanguage(`${siteUrl}/account`, t);
  const page = (
    <html lang={t.language} dir={t.dir}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="color-scheme" content="light dark" />
        <title>{subject}</title>
        <style>{DARK}</style>
      </head>
      <body style={STYLES.body}>
        <main style={STYLES.column}>
          <div class="quiet" style={STYLES.quiet}>
            MovieList
          </div>
          <h1 style={STYLES.heading}>{heading}</h1>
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
        </main>
      </body>
    </html>
  );
  return {
    t,
    to: channel.address,
    subject,
    text: !unsubscribeUrl
      ? `${text}\n`
      : `${text}\n\n-- \n${t("news.mailSettings")}: ${settingsUrl}\n${t("news.unsubscribe")}: ${unsubscribeUrl}\n`,
    html: `<!doctype html>${page}`,
    unsubscribeUrl,
  };
}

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

export function newsMail(recipient: Recipient, items: NewsItem[]): Mail {
  const { t, siteUrl } = recipient;
  const [first = ""] = items.slice(0, 1).map((item) => newsTitle(t, item));
  const credits =
    items.some(({ release }) => isFromTmdb(release)) && withLanguage(`${siteUrl}/credits`, t);
  const paragraphs = items.map((item) =>
    [newsTitle(t, item), newsDetail(t, item), movieUrl(t, siteUrl, item.release)]
      .filter(Boolean)
      .join("\n"),
  );
  const linkTo = ({ release }: NewsItem) => (
    <a href={movieUrl(t, siteUrl, release)} dir="auto" style={`${STYLES.link};font-weight:600`}>
      {release.movie.title}
    </a>
  );
  return toMail(recipient, {
    subject:
      items.length > 1 ? t("news.subjectOfSeveral", { first, count: items.length - 1 }) : first,
    heading: t("news.heading"),
    text: [...paragraphs, ...(credits ? [`${t("feeds.credit")}: ${credits}`] : [])].join("\n\n"),
    html: (
      <>
        <ul style="margin:0;padding:0;list-style:none">
          {items.map((item) => (
            <li style={STYLES.row}>
              {newsSentence(t, item, linkTo(item))}
              <div class="quiet" style={STYLES.quiet}>
                {newsDetail(t, item)}
              </div>
            </li>
          ))}
        </ul>
        {credits && (
          <p style={STYLES.quiet}>
            <a href={credits} style={STYLES.link}>
              {t("feeds.credit")}
            </a>
          </p>
        )}
      </>
    ),
  });
}
