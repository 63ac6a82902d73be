import { movieUrl } from "../../protocol/language/links.js";
import { isFromTmdb } from "../../protocol/release-list/release-script.js";
import type { Day, Movie, Release } from "../../protocol/types.js";
import { AFTER_LOGIN } from "../accounts/guards.js";
import { type Recipient, toMail } from "../delivery/mail-frame.js";
import { linkPart, type Part } from "../delivery/mail-parts.js";
import { STYLES } from "../delivery/mail-styles.js";
import type { Mail } from "../delivery/smtp.js";
import { linksOf, newsLinks } from "../feeds/links.js";
import { oneLine } from "../http/markup.js";
import { withLanguage } from "../language/links.js";
import { movieIn, type News } from "../news/entries.js";
import {
  newsDetail,
  newsSentence,
  newsTitle,
  type Reader,
  releaseDetail,
} from "../news/wording.js";
import { stopToken } from "../reminders/stop-film.js";
import { FilmRow, LeadRow, type Row, rowAsText } from "./mail-rows.js";

type NewsRecipient = Recipient & Reader & { channel: { id?: number } };

const MAX_ROWS_PER_SECTION = 30;
/** Base64 adds over a third to this size, and the whole mail has to stay under 100 KB. */
const MAX_BODY_BYTES = 68_000;

/** Sort order of the kinds of news. Films that the reader can watch today come first. */
const KIND_RANK: Record<News["kind"], number> = {
  out: 0,
  arrived: 0,
  moved: 1,
  announced: 2,
  withdrawn: 3,
};

const dayIn = (news: News): Day => (news.kind === "arrived" ? news.day : news.release.released_on);

/**
 * Sorts by kind, and then by day: films that are out latest first, and the others soonest first.
 */
function byImportance(a: News, b: News): number {
  const byDay = dayIn(a).localeCompare(dayIn(b));
  return KIND_RANK[a.kind] - KIND_RANK[b.kind] || (KIND_RANK[a.kind] === 0 ? -byDay : byDay);
}

function stopLink({ t, siteUrl, channel: { id, token } }: NewsRecipient, movieId: number) {
  if (!id || !token) return undefined;
  const url = `${siteUrl}/reminders/stop?token=${stopToken({ id, token }, movieId)}`;
  return { label: t("reminders.stopFilm"), url: withLanguage(url, t) };
}

const movieRow = (recipient: NewsRecipient, movie: Movie) => ({
  url: movieUrl(recipient.t, recipient.siteUrl, movie.id, recipient.region),
  poster: movie.image_url,
  title: oneLine(movie.title),
  stop: stopLink(recipient, movie.id),
});

const releaseRow = (recipient: NewsRecipient, release: Release): Row => ({
  ...movieRow(recipient, release.movie),
  headline: (title) => [title],
  detail: releaseDetail(recipient, release),
  links: linksOf(recipient.t, release),
});

const newsRow = (recipient: NewsRecipient, item: News): Row => ({
  ...movieRow(recipient, movieIn(item)),
  headline: (title) => newsSentence(recipient, item, title),
  detail: newsDetail(recipient, item),
  links: newsLinks(recipient.t, item),
});

/** Renders up to `maxRows` rows under a heading, and the number of the rest with a link to them. */
function section(
  { t, siteUrl }: NewsRecipient,
  heading: string,
  leftOut: "news.newsLeftOut" | "news.releasesLeftOut",
  rows: Row[],
  maxRows: number,
): Part[] {
  if (rows.length === 0) return [];
  const count = rows.length - maxRows;
  const filmsUrl = withLanguage(siteUrl + AFTER_LOGIN, t);
  return [
    {
      text: `${heading}\n${"-".repeat(heading.length)}`,
      html: <h2 style={STYLES.section}>{heading}</h2>,
    },
    ...rows.slice(0, maxRows).map((row) => ({ text: rowAsText(row), html: <FilmRow row={row} /> })),
    ...(count > 0 ? [linkPart(t("news.seeYourFilms"), filmsUrl, t(leftOut, { count }))] : []),
  ];
}

/**
 * Estimates the quoted-printable size of a text, in which "=" and each non-ASCII byte take 3 bytes.
 */
const encodedBytes = (text: string): number =>
  Buffer.byteLength(text) + 2 * Buffer.byteLength(text.replace(/[\n -<>-~]/g, ""));

/**
 * Builds an alert mail. `items` must not be empty. `week` holds the coming week's releases, for a
 * weekly mail.
 */
export function newsMail(recipient: NewsRecipient, items: News[], week: Release[] = []): Mail {
  const { t, siteUrl, region } = recipient;
  const [lead, ...others] = [...items].sort(byImportance);
  if (!lead) throw new Error("A mail of news needs an item.");
  const first = newsTitle(recipient, lead);
  const subject =
    others.length > 0 ? t("news.subjectOfSeveral", { first, count: others.length }) : first;
  const leadRow = newsRow(recipient, lead);
  const newsRows = others.map((item) => newsRow(recipient, item));
  const weekRows = week.map((release) => releaseRow(recipient, release));
  const hasCredit = [...items.map((item) => ({ movie: movieIn(item) })), ...week].some(isFromTmdb);

  function render(maxRows: number): Mail {
    const parts: Part[] = [
      { text: rowAsText(leadRow), html: <LeadRow row={leadRow} button={t("news.seeFilm")} /> },
      ...section(recipient, t("news.moreNews"), "news.newsLeftOut", newsRows, maxRows),
      ...section(recipient, t("news.comingWeek"), "news.releasesLeftOut", weekRows, maxRows),
      linkPart(
        t("layout.myMovies"),
        withLanguage(siteUrl + AFTER_LOGIN, t),
        region && t("news.datesAreFor", { country: t.country(region) }),
      ),
      ...(hasCredit ? [linkPart(t("feeds.credit"), withLanguage(`${siteUrl}/credits`, t))] : []),
    ];
    const mail = toMail(recipient, {
      subject,
      text: parts.map(({ text }) => text).join("\n\n"),
      html: parts.map(({ html }) => html),
    });
    const fits = encodedBytes(mail.text + mail.html) <= MAX_BODY_BYTES;
    return fits || maxRows === 0 ? mail : render(Math.floor(maxRows * 0.75));
  }
  return render(MAX_ROWS_PER_SECTION);
}
