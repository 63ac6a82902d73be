import { isFromTmdb } from "../../protocol/release-list/release-script.js";
import type { NewsItem, Release } from "../../protocol/types.js";
import { AFTER_LOGIN } from "../accounts/guards.js";
import { type Recipient, toMail } from "../delivery/mail-frame.js";
import { STYLES } from "../delivery/mail-styles.js";
import type { Mail } from "../delivery/smtp.js";
import { movieUrl } from "../feeds/feed.js";
import { withLanguage } from "../feeds/language.js";
import { linksOf, newsLinks } from "../feeds/links.js";
import { oneLine } from "../http/markup.js";
import {
  newsDetail,
  newsSentence,
  newsTitle,
  type Reader,
  releaseDetail,
} from "../news/wording.js";
import { stopToken } from "../reminders/stop-film.js";
import { FilmRow, LeadRow, linkPart, type Part, type Row, rowAsText } from "./mail-rows.js";

type NewsRecipient = Recipient & Reader & { channel: { id?: number } };

/** In each section. */
const MOST_ROWS = 30;
/** Base64 adds over a third to this, and the whole has to stay under 100 KB. */
const MOST_BYTES = 68_000;

/** What a reader can act on today comes first. */
const KIND_ORDER: NewsItem["kind"][] = ["out", "moved", "announced", "withdrawn"];

function byImportance(a: NewsItem, b: NewsItem): number {
  const byDay = a.release.released_on.localeCompare(b.release.released_on);
  return (
    KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) || (a.kind === "out" ? -byDay : byDay)
  );
}

function stopLink({ t, siteUrl, channel: { id, token } }: NewsRecipient, release: Release) {
  if (!id || !token) return undefined;
  const url = `${siteUrl}/reminders/stop?token=${stopToken({ id, token }, release.movie_id)}`;
  return { label: t("reminders.stopFilm"), url: withLanguage(url, t) };
}

const releaseRow = (reader: NewsRecipient, release: Release): Row => ({
  url: movieUrl(reader.t, reader.siteUrl, release),
  poster: release.movie.image_url,
  title: oneLine(release.movie.title),
  words: (title) => [title],
  detail: releaseDetail(reader, release),
  links: linksOf(reader.t, release),
  stop: stopLink(reader, release),
});

const newsRow = (reader: NewsRecipient, item: NewsItem): Row => ({
  ...releaseRow(reader, item.release),
  words: (title) => newsSentence(reader, item, title),
  detail: newsDetail(reader, item),
  links: newsLinks(reader.t, item),
});

/** Rows beyond `room` are counted, with a link to the reader's films. */
function section(
  { t, siteUrl }: NewsRecipient,
  heading: string,
  leftOut: "news.newsLeftOut" | "news.releasesLeftOut",
  rows: Row[],
  room: number,
): Part[] {
  if (rows.length === 0) return [];
  const count = rows.length - room;
  const filmsUrl = withLanguage(siteUrl + AFTER_LOGIN, t);
  return [
    {
      text: `${heading}\n${"-".repeat(heading.length)}`,
      html: <h2 style={STYLES.section}>{heading}</h2>,
    },
    ...rows.slice(0, room).map((row) => ({ text: rowAsText(row), html: <FilmRow row={row} /> })),
    ...(count > 0 ? [linkPart(t("news.seeYourFilms"), filmsUrl, t(leftOut, { count }))] : []),
  ];
}

/** As quoted-printable, in which "=" and each byte outside ASCII take three. */
const encodedBytes = (text: string): number =>
  Buffer.byteLength(text) + 2 * Buffer.byteLength(text.replace(/[\n -<>-~]/g, ""));

/** `items` has one or more. `week` is what comes out in the coming week, for a weekly mail. */
export function newsMail(reader: NewsRecipient, items: NewsItem[], week: Release[] = []): Mail {
  const { t, siteUrl } = reader;
  const [lead, ...others] = [...items].sort(byImportance);
  if (!lead) throw new Error("A mail of news needs an item.");
  const first = newsTitle(reader, lead);
  const subject =
    others.length > 0 ? t("news.subjectOfSeveral", { first, count: others.length }) : first;
  const leadRow = newsRow(reader, lead);
  const newsRows = others.map((item) => newsRow(reader, item));
  const weekRows = week.map((release) => releaseRow(reader, release));
  const hasCredit = [...items.map(({ release }) => release), ...week].some(isFromTmdb);

  function write(room: number): Mail {
    const parts: Part[] = [
      { text: rowAsText(leadRow), html: <LeadRow row={leadRow} button={t("news.seeFilm")} /> },
      ...section(reader, t("news.moreNews"), "news.newsLeftOut", newsRows, room),
      ...section(reader, t("news.comingWeek"), "news.releasesLeftOut", weekRows, room),
      linkPart(t("reminders.myFilms"), withLanguage(siteUrl + AFTER_LOGIN, t)),
      ...(hasCredit ? [linkPart(t("feeds.credit"), withLanguage(`${siteUrl}/credits`, t))] : []),
    ];
    const mail = toMail(reader, {
      subject,
      text: parts.map(({ text }) => text).join("\n\n"),
      html: parts.map(({ html }) => html),
    });
    const fits = encodedBytes(mail.text + mail.html) <= MOST_BYTES;
    return fits || room === 0 ? mail : write(Math.floor(room * 0.75));
  }
  return write(MOST_ROWS);
}
