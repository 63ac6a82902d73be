import { lookSettings, toLookList } from "../../protocol/release-list/look-list.js";
import {
  type Look,
  type LookList,
  type PublishedLookList,
  toLookDate,
  toLookFilm,
} from "../../protocol/release-list/looks.js";
import { groupBy } from "../util/group-by.js";
import { type Feed, linkTo } from "./feed.js";

export function lookListOf(feed: Feed, look: Look): LookList | PublishedLookList {
  const { t, releases, siteUrl, accent, published, statesEndAt } = feed;
  const options = {
    look,
    accent,
    siteUrl,
    creditUrl: published?.creditUrl,
  };
  if (!published) return { ...toLookList(feed, options, t), statesEndAt };
  const films = [...groupBy(releases, "movie_id").values()].flatMap((ofFilm) => {
    const [first] = ofFilm;
    if (!first) return [];
    return {
      ...toLookFilm(first, linkTo(feed, first)),
      year: first.movie.year,
      releases: ofFilm.map((release) => toLookDate(release, t)),
    };
  });
  const settings = lookSettings(feed, options, t);
  return { ...settings, films, stateWords: t.catalogue.states, limit: published.limit };
}
