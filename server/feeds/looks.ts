import { catalogueOf } from "../../locales/catalogues.js";
import {
  accentColor,
  type Look,
  type LookList,
  type LookSettings,
  type PublishedLookList,
  toLookDate,
  toLookFilm,
  toLookRow,
} from "../../protocol/release-list/looks.js";
import { isFromTmdb } from "../../protocol/release-list/release-script.js";
import { withLanguage } from "../language/links.js";
import { groupBy } from "../util/group-by.js";
import { type Feed, linkTo } from "./feed.js";

function settingsOf({ t, releases, siteUrl, accent, published }: Feed, look: Look): LookSettings {
  return {
    look,
    language: t.language,
    ...(t.dir === "rtl" && { dir: t.dir }),
    emptyText: t("feeds.noRelease"),
    accent: accentColor(accent),
    ...(releases.some(isFromTmdb) && {
      credit: published?.creditUrl ?? withLanguage(`${siteUrl}/credits`, t),
      creditText: t("feeds.credit"),
    }),
  };
}

export function lookListOf(feed: Feed, look: Look): LookList | PublishedLookList {
  const { t, releases, published, statesEndAt } = feed;
  const settings = settingsOf(feed, look);
  if (!published) {
    const rows = releases.map((release) => toLookRow(release, linkTo(feed, release), t));
    return { ...settings, rows, statesEndAt };
  }
  const films = [...groupBy(releases, "movie_id").values()].flatMap((ofFilm) => {
    const [first] = ofFilm;
    if (!first) return [];
    return {
      ...toLookFilm(first, linkTo(feed, first)),
      year: first.movie.year,
      releases: ofFilm.map((release) => toLookDate(release, t)),
    };
  });
  const stateWords = catalogueOf(t.language).states;
  return { ...settings, films, stateWords, limit: published.limit };
}
