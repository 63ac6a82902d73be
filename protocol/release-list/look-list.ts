import { movieUrl, withLanguage } from "../language/links.js";
import type { Release } from "../types.js";
import { isFound, type ListedFilm, toFilmRow } from "./film-list.js";
import {
  accentColor,
  type ListWording,
  type Look,
  type LookList,
  type LookRow,
  type LookSettings,
  stateBeside,
  toLookDate,
  toLookFilm,
} from "./looks.js";
import { isFromTmdb } from "./release-script.js";

export interface ListRegion {
  /** The country whose dates are listed. Undefined for all countries. */
  region?: string;
  /** If the list is empty, the first release that it would have in another country. */
  firstElsewhere?: Release;
}

/** Says that a list is empty, and names the first date in another country if there is one. */
export function describeEmptyList({ region, firstElsewhere }: ListRegion, wording: ListWording) {
  if (!region || !firstElsewhere?.region) return wording.catalogue.feeds.noRelease;
  return [
    wording.text("noDateIn", { country: wording.country(region) }),
    firstElsewhere.movie.title,
    wording.text("firstElsewhere", {
      day: wording.day(firstElsewhere.released_on),
      country: wording.country(firstElsewhere.region),
    }),
  ].join(" · ");
}

/** What a look shows: the releases, or for a blogger's own list its `films`. */
export interface ListContent extends ListRegion {
  releases: Release[];
  films?: ListedFilm[];
}

/** Names the country of the dates, if they have exactly one. */
function describeCountry(releases: Release[], wording: ListWording): string | undefined {
  const [region, another] = new Set(releases.flatMap(({ region }) => region ?? []));
  if (!region || another) return undefined;
  return wording.text("datesFor", { country: wording.country(region) });
}

/** Whether a list shows any of TMDB's data, which must then be credited. */
export const needsCredit = ({ releases, films = [] }: ListContent): boolean =>
  releases.some(isFromTmdb) || films.filter(isFound).some(isFromTmdb);

export interface LookOptions {
  look: Look;
  /** Six hex digits. */
  accent?: string;
  siteUrl: string;
  /** @default the site's credits page */
  creditUrl?: string;
}

export const lookSettings = (
  content: ListContent,
  { look, accent, siteUrl, creditUrl }: LookOptions,
  wording: ListWording,
): LookSettings => ({
  look,
  language: wording.language,
  ...(wording.dir === "rtl" && { dir: wording.dir }),
  emptyText: describeEmptyList(content, wording),
  countryText: describeCountry(content.releases, wording),
  accent: accentColor(accent),
  ...(needsCredit(content) && {
    credit: creditUrl ?? withLanguage(`${siteUrl}/credits`, wording),
    creditText: wording.catalogue.feeds.credit,
  }),
});

export function toLookList(
  content: ListContent,
  options: LookOptions,
  wording: ListWording,
): LookList {
  const { releases, films, region } = content;
  const { siteUrl } = options;
  const toReleaseRow = (release: Release): LookRow => ({
    ...toLookFilm(release, movieUrl(wording, siteUrl, release.movie_id, release.region)),
    ...toLookDate(release, wording),
    state: stateBeside(release),
  });
  return {
    ...lookSettings(content, options, wording),
    rows:
      films?.map((film) => toFilmRow(film, { siteUrl, region }, wording)) ??
      releases.map(toReleaseRow),
  };
}
