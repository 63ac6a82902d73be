import type { NewsItem, Release } from "../../protocol/types.js";
import type { Translator } from "../language/translator.js";

export interface Link {
  label: string;
  url: string;
}

/** A release's tickets or shop, and its film's trailer. */
export function linksOf(t: Translator, { format, url, movie }: Release): Link[] {
  const links: Link[] = [];
  // In its parsed form an address has no space, line break or angle bracket to end it early.
  const add = (label: string, typed: string) => links.push({ label, url: new URL(typed).href });
  if (url) add(t(format === "theater" ? "feeds.tickets" : "feeds.shop"), url);
  if (movie.trailer_url) add(t("feeds.trailer"), movie.trailer_url);
  return links;
}

/** A withdrawn date has nothing to offer. */
export const newsLinks = (t: Translator, { kind, release }: NewsItem): Link[] =>
  kind === "withdrawn" ? [] : linksOf(t, release);

export const linkAsText = ({ label, url }: Link): string => `${label}: ${url}`;
