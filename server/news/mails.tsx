import type { Child } from "hono/jsx";
import { isFromTmdb } from "../../protocol/release-script.js";
import type { NewsItem } from "../../protocol/types.js";
import type { Channel } from "../accounts/channels.js";
import { RESET_MINUTES, resetLink } from "../accounts/reset-pages.js";
import { movieUrl } from "../feeds/feed.js";
import type { Mail } from "./smtp.js";
import { newsDetail, newsTitle, predicate } from "./wording.js";

export interface Recipient {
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

function toMail({ channel, siteUrl }: Recipient, { subject, heading, text, html }: Content): Mail {
  const unsubscribeUrl = channel.token && `${siteUrl}/unsubscribe?token=${channel.token}`;
  const page = (
    <html lang="en">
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
              <a href={`${siteUrl}/account`} style={STYLES.link}>
                Your mail settings
              </a>
              {" · "}
              <a href={unsubscribeUrl} style={STYLES.link}>
                Unsubscribe
              </a>
            </p>
          )}
        </main>
      </body>
    </html>
  );
  return {
    to: channel.address,
    subject,
    text: !unsubscribeUrl
      ? `${text}\n`
      : `${text}\n\n-- \nYour mail settings: ${siteUrl}/account\nUnsubscribe: ${unsubscribeUrl}\n`,
    html: `<!doctype html>${page}`,
    unsubscribeUrl,
  };
}

interface Request {
  subject: string;
  why: string;
  button: string;
  url: string;
  otherwise: string;
}

const linkMail = (recipient: Recipient, { subject, why, button, url, otherwise }: Request): Mail =>
  toMail(recipient, {
    subject: `${subject} for MovieList`,
    heading: subject,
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

export const confirmationMail = (recipient: Recipient, token: string): Mail =>
  linkMail(recipient, {
    subject: "Confirm your address",
    why: `The account “${recipient.login}” asked to get its film news at this address. Open this link to confirm that.`,
    button: "Confirm your address",
    url: `${recipient.siteUrl}/email/confirm?token=${token}`,
    otherwise: "If that was not you, do nothing, and no news will be sent.",
  });

export const resetMail = (recipient: Recipient, token: string): Mail =>
  linkMail(recipient, {
    subject: "Reset your password",
    why: `Someone asked for a new password for the account “${recipient.login}”. This link works once, for ${RESET_MINUTES} minutes.`,
    button: "Choose a password",
    url: resetLink(recipient.siteUrl, token),
    otherwise: "If that was not you, do nothing. Your password stays as it is.",
  });

export function addressRemovedMail(recipient: Recipient): Mail {
  const paragraphs = [
    `The account “${recipient.login}” no longer uses this address, so no more news will be sent here.`,
    `If that was not you, someone else is using your account. Ask the people who run ${recipient.siteUrl} for a link that resets your password.`,
  ];
  return toMail(recipient, {
    subject: "Your address was changed on MovieList",
    heading: "Your address was changed",
    text: paragraphs.join("\n\n"),
    html: paragraphs.map((paragraph) => <p>{paragraph}</p>),
  });
}

export function newsMail(recipient: Recipient, items: NewsItem[]): Mail {
  const { siteUrl } = recipient;
  const [first = ""] = items.slice(0, 1).map(newsTitle);
  const credits = items.some(({ release }) => isFromTmdb(release)) && `${siteUrl}/credits`;
  const paragraphs = items.map((item) =>
    [newsTitle(item), newsDetail(item), movieUrl(siteUrl, item.release)].filter(Boolean).join("\n"),
  );
  return toMail(recipient, {
    subject: items.length > 1 ? `${first}, and ${items.length - 1} more` : first,
    heading: "News of your films",
    text: [...paragraphs, ...(credits ? [`Data from TMDB: ${credits}`] : [])].join("\n\n"),
    html: (
      <>
        <ul style="margin:0;padding:0;list-style:none">
          {items.map((item) => (
            <li style={STYLES.row}>
              <a
                href={movieUrl(siteUrl, item.release)}
                dir="auto"
                style={`${STYLES.link};font-weight:600`}
              >
                {item.release.movie.title}
              </a>{" "}
              {predicate(item)}
              <div class="quiet" style={STYLES.quiet}>
                {newsDetail(item)}
              </div>
            </li>
          ))}
        </ul>
        {credits && (
          <p style={STYLES.quiet}>
            <a href={credits} style={STYLES.link}>
              Data from TMDB
            </a>
          </p>
        )}
      </>
    ),
  });
}
