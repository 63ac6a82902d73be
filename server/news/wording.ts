import type { Day, NewsItem, Release } from "../../protocol/types.js";
import { oneLine } from "../http/markup.js";
import type { Translator } from "../language/translator.js";
import { movieIn, type News } from "./entries.js";

export interface Reader {
  t: Translator;
  /**
   * The reader's country. If undefined, they get all countries' dates, each labelled with its
   * country.
   */
  region: string | undefined;
  /**
   * Today in the reader's time zone. Omitted for text that may be read later, such as a feed entry.
   */
  day?: Day;
}

const FORMATS_WITH_MESSAGES = ["theater", "digital", "dvd", "tv"] as const;
const CHANGES = { announced: "Announced", moved: "Moved", withdrawn: "Withdrawn" } as const;

/**
 * Returns the group of messages that fits a release's format, and any detail that those messages
 * don't express. A format or note that the operator made up is shown as typed.
 */
function messageGroupFor(t: Translator, release: Release) {
  const { format, note } = release;
  if (format === "theater" && note === "limited")
    return { name: "limited", extraDetail: "" } as const;
  const name = FORMATS_WITH_MESSAGES.find((each) => each === format);
  return name
    ? { name, extraDetail: note ? t.format({ format: note }) : "" }
    : ({ name: "other", extraDetail: t.format(release) } as const);
}

/**
 * Returns the event part of a message's key. A date that moved to today or earlier is reported as
 * out.
 */
function eventOf({ day }: Reader, { kind, release: { released_on } }: NewsItem) {
  const hasCome = kind === "moved" && !!day && released_on <= day;
  if (kind !== "out" && !hasCome) return CHANGES[kind];
  return released_on === day ? "Today" : "Past";
}

const countryOf = ({ t, region }: Reader, release: Release): string =>
  !region && release.region ? t.country(release.region) : "";

const commaList = (...texts: string[]): string => oneLine(texts.filter(Boolean).join(", "));

/** Returns the sentence for a news item in parts, so that the film's title can be a link. */
export function newsSentence<Title>(reader: Reader, item: News, title: Title): (string | Title)[] {
  const { t } = reader;
  if (item.kind === "arrived") {
    const service = oneLine(item.service);
    return t.parts<"news.arrived", string | Title>("news.arrived", { title, service });
  }
  const { name, extraDetail } = messageGroupFor(t, item.release);
  const values: Record<"title" | "day", string | Title> = {
    title,
    day: t.day(item.release.released_on),
  };
  const news = t.parts(`news.${name}${eventOf(reader, item)}`, values);
  const details = commaList(extraDetail, countryOf(reader, item.release));
  if (!details) return news;
  return t
    .parts<"news.withDetails", typeof news>("news.withDetails", { news, details: [details] })
    .flat();
}

/** Returns the sentence for a news item as plain text, such as "Dune is in cinemas today". */
export const newsTitle = (reader: Reader, item: News): string =>
  newsSentence(reader, item, oneLine(movieIn(item).title)).join("");

/** Returns what `newsTitle` leaves out, such as the previous date, or "" if there is nothing. */
export function newsDetail({ t }: Reader, item: News): string {
  if (item.kind === "arrived") return t("news.arrivalCredit");
  const { kind, was_on } = item;
  return was_on && kind !== "withdrawn" ? t("news.wasSetFor", { day: t.day(was_on) }) : "";
}

/** Returns the title and the detail as full sentences. */
export const newsInFull = (reader: Reader, item: News): string =>
  reader.t("news.inFull", { news: newsTitle(reader, item), more: newsDetail(reader, item) }).trim();

/**
 * Returns one line for a chat message. It includes the previous date only if the title doesn't
 * already say that the date moved.
 */
export const newsLine = (reader: Reader, item: News): string =>
  item.kind === "arrived" || (newsDetail(reader, item) && eventOf(reader, item) !== "Moved")
    ? newsInFull(reader, item)
    : newsTitle(reader, item);

/** Describes a release, such as "Jan 7, 2031 · In cinemas, Germany". */
export const releaseDetail = (reader: Reader, release: Release): string =>
  `${reader.t.day(release.released_on)} · ${commaList(reader.t.format(release), countryOf(reader, release))}`;
