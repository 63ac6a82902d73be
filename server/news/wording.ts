import type { NewsItem } from "../../protocol/types.js";
import { oneLine } from "../http/markup.js";
import type { Translator } from "../translator.js";

/** What happened, in parts, so that the film's title can be a link. */
export function newsSentence<Title>(
  t: Translator,
  { kind, release }: NewsItem,
  title: Title,
): (string | Title)[] {
  const values: Record<"title" | "day" | "format", string | Title> = {
    title,
    day: t.day(release.released_on),
    format: oneLine(t.format(release)),
  };
  return t.parts(`news.${kind}`, values);
}

/** "Rashomon moves to Jan 7, 2031 (In cinemas)" */
export const newsTitle = (t: Translator, item: NewsItem): string =>
  newsSentence(t, item, oneLine(item.release.movie.title)).join("");

/** What the title leaves out, or "". */
export function newsDetail(t: Translator, { kind, release, was_on }: NewsItem): string {
  if (kind === "out") return t("news.itsDay", { day: t.day(release.released_on) });
  return kind === "moved" && was_on ? t("news.wasSetFor", { day: t.day(was_on) }) : "";
}
