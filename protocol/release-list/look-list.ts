import { movieUrl, withLanguage } from "../language/links.js";
import type { Release } from "../types.js";
import {
  accentColor,
  type ListWording,
  type Look,
  type LookList,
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

/** Names the releases' country, if they have exactly one. */
function describeCountry(releases: Release[], wording: ListWording): string | undefined {
  const [region, another] = new Set(releases.flatMap(({ region }) => region ?? []));
  if (!region || another) return undefined;
  return wording.text("datesFor", { country: wording.country(region) });
}

interface LookOptions extends ListRegion {
  look: Look;
  /** Six hex digits. */
  accent?: string;
  siteUrl: string;
  /** @default the site's credits page */
  creditUrl?: string;
}

export const lookSettings = (
  releases: Release[],
  { look, accent, siteUrl, creditUrl, ...listRegion }: LookOptions,
  wording: ListWording,
): LookSettings => ({
  look,
  language: wording.language,
  ...(wording.dir === "rtl" && { dir: wording.dir }),
  emptyText: describeEmptyList(listRegion, wording),
  countryText: describeCountry(releases, wording),
  accent: accentColor(accent),
  ...(releases.some(isFromTmdb) && {
    credit: creditUrl ?? withLanguage(`${siteUrl}/credits`, wording),
    creditText: wording.catalogue.feeds.credit,
  }),
});

export const toLookList = (
  releases: Release[],
  options: LookOptions,
  wording: ListWording,
): LookList => ({
  ...lookSettings(releases, options, wording),
  rows: releases.map((release) => ({
    ...toLookFilm(release, movieUrl(wording, options.siteUrl, release.movie_id, release.region)),
    ...toLookDate(release, wording),
    state: stateBeside(release),
  })),
});
