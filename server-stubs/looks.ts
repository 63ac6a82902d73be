import { catalogueOf, directionOf, languageFor } from "../locales/catalogues.js";
import { describeFormat } from "../locales/formats.js";
import { normalizeLocale } from "../protocol/language/language-tag.js";
import {
  ACCENT,
  ACCENT_FAULT,
  accentColor,
  type DateWording,
  LOOK_FAULT,
  LOOKS,
  type Look,
  type LookList,
  toLookRow,
} from "../protocol/release-list/looks.js";
import { type IgnoredParameter, isFromTmdb } from "../protocol/release-list/release-script.js";
import type { Release } from "../protocol/types.js";
import { dayAsDate } from "../protocol/util/days.js";
import type { Call } from "./call.js";

export interface AskedLook {
  look: Look;
  accent: string | undefined;
}

export function readLook(
  { query }: Call,
  ignore: (parameter: IgnoredParameter) => void,
): AskedLook | undefined {
  function read(name: string, isValid: (value: string) => boolean, fault: string) {
    const value = query.get(name) ?? "";
    if (isValid(value.trim())) return value.trim();
    if (value.trim()) ignore({ name, value, fault });
    return undefined;
  }
  const named = (name?: string) => LOOKS.find((each) => each === name);
  const look = named(read("look", (value) => !!named(value), LOOK_FAULT));
  const accent = read("accent", (value) => ACCENT.test(value), ACCENT_FAULT);
  return look && { look, accent };
}

export function lookListOf(
  { query, site }: Call,
  releases: Release[],
  { look, accent }: AskedLook,
): LookList {
  const locale = normalizeLocale(query.get("language") ?? "") ?? "en";
  const language = languageFor(locale) ?? "en";
  const { feeds, formats } = catalogueOf(language);
  const days = new Intl.DateTimeFormat([locale, "en"], { dateStyle: "medium", timeZone: "UTC" });
  const wording: DateWording = {
    day: (day) => days.format(dayAsDate(day)),
    format: (release) => describeFormat(release, formats),
  };
  const page = (path: string): string =>
    `${site}${path}${["en", "en-US"].includes(locale) ? "" : `?language=${locale}`}`;
  return {
    look,
    language,
    ...(directionOf(language) === "rtl" && { dir: "rtl" }),
    emptyText: feeds.noRelease,
    accent: accentColor(accent),
    ...(releases.some(isFromTmdb) && { credit: page("/credits"), creditText: feeds.credit }),
    rows: releases.map((release) =>
      toLookRow(release, page(`/movies/${release.movie_id}`), wording),
    ),
  };
}
