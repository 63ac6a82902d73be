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

interface LookOptions {
  look: Look;
  /** Six hex digits. */
  accent?: string;
  siteUrl: string;
  /** @default the site's credits page */
  creditUrl?: string;
}

export const lookSettings = (
  releases: Release[],
  { look, accent, siteUrl, creditUrl }: LookOptions,
  wording: ListWording,
): LookSettings => ({
  look,
  language: wording.language,
  ...(wording.dir === "rtl" && { dir: wording.dir }),
  emptyText: wording.catalogue.feeds.noRelease,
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
