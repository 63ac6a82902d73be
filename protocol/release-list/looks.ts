// The data that is embedded in `/releases.js?look=`.

import type { StateWords } from "../releases/film-state.js";
import { isStateOf } from "../releases/film-state.js";
import type { Day, Release } from "../types.js";
import { type Shades, shadesOf } from "./accent.js";

export const LOOKS = ["card", "posters"] as const;
export type Look = (typeof LOOKS)[number];
export const LOOK_PROBLEM = "must be card or posters";

export const ACCENT = /^[0-9a-f]{6}$/i;
export const ACCENT_PROBLEM = "must be six hex digits, such as b4381f";

export interface LookFilm {
  title: string;
  /** The URL of the film's page, or "" if it has none. */
  href: string;
  poster: string | null;
}

export interface LookDate {
  released_on: Day;
  format: string;
  /** The day, formatted in the reader's language. */
  dayText: string;
  /** The format's label in the reader's language. */
  formatText: string;
}

export interface LookRow extends LookFilm, Partial<LookDate> {
  state?: string;
  /** A line that is shown in place of the date and the format. */
  detail?: string;
}

/** The settings that a look needs in addition to its films. */
export interface LookSettings {
  look: Look;
  /** The language of the list's text. */
  language: string;
  /** The text direction. If omitted, the list inherits the page's direction. */
  dir?: "rtl";
  emptyText: string;
  /** Names the country of the dates, unless they all apply worldwide. */
  countryText?: string;
  /** A CSS colour. */
  accent?: string;
  credit?: string;
  creditText?: string;
}

export interface LookList extends LookSettings {
  rows: LookRow[];
  /** When the rows' states expire, in epoch milliseconds. A cached script may outlive them. */
  statesEndAt?: number;
}

/**
 * A list in a published file. The file may be weeks old, so the browser picks each film's next date
 * and computes its state.
 */
export interface PublishedLookList extends LookSettings {
  films: (LookFilm & { year: number | null; releases: LookDate[] })[];
  stateWords: StateWords;
  limit: number;
}

type ListText =
  | "datesFor"
  | "noDateIn"
  | "firstElsewhere"
  | "nextRelease"
  | "follow"
  | "followTitle"
  | "followAll"
  | "addToCalendar";

/** The part of the reader's `Wording` (see locales/wording.ts) that a list needs. */
export interface ListWording {
  locale: string;
  language: string;
  dir: "ltr" | "rtl";
  catalogue: { feeds: { noRelease: string; credit: string } };
  day(day: Day): string;
  format(release: Release): string;
  country(region: string): string;
  text(name: ListText, values?: Record<string, string>): string;
}

/** Returns the title's first letter or digit, which is shown in place of a missing poster. */
export const initialOf = (title: string): string => /[\p{L}\d]/u.exec(title)?.[0] ?? "";

export const toLookFilm = ({ movie }: Release, href: string): LookFilm => ({
  title: movie.title,
  href,
  poster: movie.image_url,
});

export const toLookDate = (release: Release, wording: ListWording): LookDate => ({
  released_on: release.released_on,
  format: release.format,
  dayText: wording.day(release.released_on),
  formatText: wording.format(release),
});

/** Returns the state text to show next to a release's date, if any. */
export const stateBeside = ({
  state,
  released_on,
}: Pick<Release, "state" | "released_on">): string | undefined =>
  isStateOf(state, released_on) ? state.text : undefined;

/** A CSS expression that is 1 if the surrounding text is light, and 0 otherwise. */
const IS_DARK_PAGE = "clamp(0,r*.3 + g*.6 + b*.1 - 140,1)";

/**
 * Works like CSS `light-dark()`, but chooses by the text colour, because few dark pages set
 * `color-scheme`.
 */
function shadeForPage({ light, dark }: Shades): string {
  const channels = [1, 3, 5].map((at) => {
    const [onLight = 0, onDark = 0] = [light, dark].map((shade) =>
      Number.parseInt(shade.slice(at, at + 2), 16),
    );
    return `calc(${onLight} + ${onDark - onLight}*${IS_DARK_PAGE})`;
  });
  return `rgb(from currentcolor ${channels.join(" ")} / 1)`;
}

/**
 * Converts the `accent` parameter to a CSS colour that is readable on both light and dark pages.
 */
export const accentColor = (digits: string | undefined): string | undefined =>
  digits ? shadeForPage(shadesOf(`#${digits}`)) : undefined;
