import { RIGHT_TO_LEFT } from "../../protocol/language/bidi.js";
import { toElementList } from "../../protocol/release-list/element-list.js";
import {
  type ReleaseList,
  type Renderers,
  releaseScript,
  toPlainList,
} from "../../protocol/release-list/release-script.js";
import { attribute, escapeMarkup, railsXml } from "../http/markup.js";
import { readPackageFile } from "../util/package-files.js";
import { writeAtom } from "./atom.js";
import { writeCalendar } from "./calendar.js";
import type { Feed } from "./feed.js";
import { writeImage } from "./image.js";
import { lookListOf } from "./looks.js";
import type { FeedExtension } from "./request.js";

/**
 * Matches a title that ends in punctuation or a symbol, which a right-to-left page would move to
 * the other end of the line.
 */
const ENDS_IN_SYMBOL = /[^\p{L}\p{M}\d]$/u;

let renderers: Renderers | undefined;

function listOf(feed: Feed): ReleaseList {
  const { t, releases, published } = feed;
  const list = toPlainList(releases, feed, t);
  return published
    ? { ...list, limit: published.limit, credit: list.credit && published.creditUrl }
    : list;
}

function writeScript(feed: Feed): string {
  const built: Renderers = renderers ?? JSON.parse(readPackageFile("dist/renderers.json"));
  renderers = built;
  return releaseScript(built, feed.look ? lookListOf(feed, feed.look) : listOf(feed));
}

/** Renders the same markup as the list widget, for server-side includes. */
function writeList(feed: Feed): string {
  const { t, language } = feed;
  const { rows, credit, links, posters } = listOf(feed);
  const items = rows.map(([day, name, format, note], index) => {
    const text = RIGHT_TO_LEFT.test(name) ? `<bdi>${escapeMarkup(name)}</bdi>` : escapeMarkup(name);
    const title = links ? `<a${attribute("href", links[index])}>${text}</a>` : text;
    const src = attribute("src", posters?.[index]);
    const poster =
      src && `<img class="movielist-poster"${src} alt="" width="40" height="60" loading="lazy"> `;
    return `<li${attribute("data-format", format)}${attribute("data-note", note)}>${poster}<time datetime="${day}">${t.day(day)}</time> - ${title}</li>\n`;
  });
  if (credit) {
    items.push(
      `<li class="movielist-credit" style="display:block"><a${attribute("href", credit)}>${escapeMarkup(t("feeds.credit"))}</a></li>\n`,
    );
  }
  const direction = rows.some(([, name]) => ENDS_IN_SYMBOL.test(name)) ? "ltr" : null;
  return `<ol class="movielist-releases"${attribute("lang", language && t.language)}${attribute("dir", direction)}>\n${items.join("")}</ol>\n`;
}

export const WRITERS: Record<FeedExtension, (feed: Feed) => string> = {
  json: (feed) => JSON.stringify(feed.releases),
  js: writeScript,
  ics: writeCalendar,
  atom: writeAtom,
  xml: (feed) => railsXml("release", feed.releases),
  html: writeList,
  svg: writeImage,
  "look.json": (feed) =>
    JSON.stringify(toElementList(feed, { ...feed, look: feed.look ?? "card" }, feed.t)),
};
