import type { Movie, Release } from "../../protocol/types.js";
import type { Link } from "../language/links.js";
import type { Translator } from "../language/translator.js";
import type { News } from "../news/entries.js";

/** Returns the links to a release's tickets or shop, and to its film's trailer. */
export function linksOf(
  t: Translator,
  { format, url, movie }: Partial<Release> & { movie: Movie },
): Link[] {
  const links: Link[] = [];
  // Normalizing the URL escapes or removes spaces, line breaks and angle brackets, which would cut
  // the link short.
  const add = (label: string, typed: string) => links.push({ label, url: new URL(typed).href });
  if (url) add(t(format === "theater" ? "feeds.tickets" : "feeds.shop"), url);
  if (movie.trailer_url) add(t("feeds.trailer"), movie.trailer_url);
  return links;
}

export function newsLinks(t: Translator, news: News): Link[] {
  if (news.kind === "arrived") return linksOf(t, { movie: news.movie });
  return news.kind === "withdrawn" ? [] : linksOf(t, news.release);
}
