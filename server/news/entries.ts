// The two kinds of news: something happened to a release date, or a film arrived on a service.
import { type Arrival, arrivalId, arrivalItem } from "../../protocol/news/arrivals.js";
import type { BareRelease } from "../../protocol/releases/release-fields.js";
import type { Day, Movie, NewsItem } from "../../protocol/types.js";
import { dayOf, type TimeZone } from "../util/days.js";

/** A release date was announced, moved or withdrawn, or the release is out. */
export interface DateEntry extends Omit<NewsItem, "release"> {
  release: BareRelease;
}

/** A film became available on a streaming service that the reader subscribes to. */
export interface ArrivalEntry extends Arrival {
  id: string;
  kind: "arrived";
  created_at: string;
  /** The day of the arrival in the reader's time zone. */
  day: Day;
}

export type Entry = DateEntry | ArrivalEntry;

/** An entry together with its movie, ready to be rendered. */
export type News = NewsItem | (ArrivalEntry & { movie: Movie });

export const arrivalEntry = (arrival: Arrival, zone: TimeZone): ArrivalEntry => ({
  ...arrival,
  id: arrivalId(arrival),
  kind: "arrived",
  created_at: arrival.arrived_at,
  day: dayOf(new Date(arrival.arrived_at), zone),
});

export const newestFirst = (a: Entry, b: Entry): number =>
  Number(a.created_at < b.created_at) - Number(a.created_at > b.created_at);

export const movieIn = (news: News): Movie =>
  news.kind === "arrived" ? news.movie : news.release.movie;

/**
 * Converts news to the shape of the JSON API and webhooks, in which an arrival looks like a
 * release.
 */
export function toNewsItem(news: News): NewsItem {
  if (news.kind !== "arrived") return news;
  const item = arrivalItem(news, news.day);
  return { ...item, release: { ...item.release, movie: news.movie } };
}
