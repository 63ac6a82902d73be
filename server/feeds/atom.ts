import { isFromTmdb } from "../../protocol/release-list/release-script.js";
import { escapeMarkup, XML_DECLARATION } from "../http/markup.js";
import { type Link, linkAsText } from "../language/links.js";
import type { Translator } from "../language/translator.js";
import { type Feed, headline, linkTo, stableId } from "./feed.js";
import { linksOf } from "./links.js";

// The `feed` package is not used, because it sends every title as HTML and these titles are plain
// text.

export interface AtomEntry {
  id: string;
  title: string;
  link: string;
  related: Link[];
  published: string;
  updated: string;
  category: string;
  summary: string;
  isFromTmdb: boolean;
}

const writeRelated = ({ label, url }: Link): string =>
  `<link rel="related" href="${escapeMarkup(url)}" title="${escapeMarkup(label)}"/>\n`;

/** Few feed readers display related links, so the summary repeats them. */
function summaryOf(t: Translator, { summary, related, isFromTmdb }: AtomEntry): string {
  const text = isFromTmdb ? `${summary} ${t("feeds.creditSentence")}` : summary;
  return [text, ...related.map(linkAsText)].join(" ");
}

const writeEntry = (t: Translator, entry: AtomEntry): string => `<entry>
<id>urn:movielist:${entry.id}</id>
<title>${escapeMarkup(entry.title)}</title>
<link href="${escapeMarkup(entry.link)}"/>
${entry.related.map(writeRelated).join("")}<published>${entry.published}</published>
<updated>${entry.updated}</updated>
<category term="${escapeMarkup(entry.category)}"/>
<summary>${escapeMarkup(summaryOf(t, entry))}</summary>
</entry>
`;

export function atomFeed(
  feed: Pick<Feed, "t" | "id" | "title" | "siteUrl" | "selfUrl" | "createdAt">,
  entries: AtomEntry[],
): string {
  const { t } = feed;
  const updated = entries.map((entry) => entry.updated).sort();
  const rights = entries.some((entry) => entry.isFromTmdb)
    ? `<rights>${escapeMarkup(t("feeds.tmdbNotice"))}</rights>\n`
    : "";
  return `${XML_DECLARATION}<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="${t.language}">
<id>${escapeMarkup(feed.id)}</id>
<title>${escapeMarkup(feed.title)}</title>
<link href="${escapeMarkup(feed.siteUrl)}/"/>
<link rel="self" href="${escapeMarkup(feed.selfUrl)}"/>
<author><name>MovieList</name></author>
<updated>${updated.at(-1) ?? feed.createdAt ?? new Date(0).toISOString()}</updated>
${rights}${entries.map((entry) => writeEntry(t, entry)).join("")}</feed>
`;
}

export const writeAtom = (feed: Feed): string =>
  atomFeed(
    feed,
    feed.releases.map((release) => ({
      id: stableId(release),
      title: headline(feed.t, release),
      link: linkTo(feed, release) || ".",
      related: linksOf(feed.t, release),
      published: Date.parse(release.created_at) ? release.created_at : release.updated_at,
      updated: release.updated_at,
      category: release.format,
      summary: feed.t("feeds.comesOut", {
        release: headline(feed.t, release),
        day: feed.t.day(release.released_on),
      }),
      isFromTmdb: isFromTmdb(release),
    })),
  );
