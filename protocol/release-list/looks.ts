// What `/releases.js?look=` holds.

import type { StateWords } from "../releases/film-state.js";
import type { Day, Release } from "../types.js";
import { type Shades, shadesOf } from "./accent.js";

export const LOOKS = ["card", "posters"] as const;
export type Look = (typeof LOOKS)[number];
export const LOOK_FAULT = "must be card or posters";

export const ACCENT = /^[0-9a-f]{6}$/i;
export const ACCENT_FAULT = "must be six hex digits, such as b4381f";

export interface LookFilm {
  title: string;
  /** "" where the film has no page. */
  href: string;
  poster: string | null;
}

export interface LookDate {
  released_on: Day;
  format: string;
  /** These two are in the reader's words. */
  dayText: string;
  formatText: string;
}

export interface LookRow extends LookFilm, LookDate {
  state?: string;
}

/** What a look needs beside its films. */
export interface LookSettings {
  look: Look;
  /** That of the words. */
  language: string;
  /** Without it, the list runs as its page does. */
  dir?: "rtl";
  emptyText: string;
  /** A CSS colour. */
  accent?: string;
  credit?: string;
  creditText?: string;
}

export interface LookList extends LookSettings {
  rows: LookRow[];
  /** When the states stop being true, in milliseconds. A cache may keep the script for longer. */
  statesEndAt?: number;
}

/** A file may be weeks old, so the browser picks each film's next date and works out its state. */
export interface PublishedLookList extends LookSettings {
  films: (LookFilm & { year: number | null; releases: LookDate[] })[];
  stateWords: StateWords;
  limit: number;
}

export interface DateWording {
  day(day: Day): string;
  format(release: Release): string;
}

/** What stands in for a missing poster. */
export const initialOf = (title: string): string => /[\p{L}\d]/u.exec(title)?.[0] ?? "";

export const toLookFilm = ({ movie }: Release, href: string): LookFilm => ({
  title: movie.title,
  href,
  poster: movie.image_url,
});

export const toLookDate = (release: Release, wording: DateWording): LookDate => ({
  released_on: release.released_on,
  format: release.format,
  dayText: wording.day(release.released_on),
  formatText: wording.format(release),
});

/** "In 3 weeks" would be read as the time until the date beside it, so it must be about that date. */
export const stateBeside = ({
  state,
  released_on,
}: Pick<Release, "state" | "released_on">): string | undefined =>
  state?.kind === "coming" && state.day !== released_on ? undefined : state?.text;

export const toLookRow = (release: Release, href: string, wording: DateWording): LookRow => ({
  ...toLookFilm(release, href),
  ...toLookDate(release, wording),
  state: stateBeside(release),
});

/** 1 where the text around is light, and else 0. */
const IS_DARK_PAGE = "clamp(0,r*.3 + g*.6 + b*.1 - 140,1)";

/** As `light-dark()`, but it goes by the text's colour, since few dark pages set `color-scheme`. */
function shadeForPage({ light, dark }: Shades): string {
  const channels = [1, 3, 5].map((at) => {
    const [onLight = 0, onDark = 0] = [light, dark].map((shade) =>
      Number.parseInt(shade.slice(at, at + 2), 16),
    );
    return `calc(${onLight} + ${onDark - onLight}*${IS_DARK_PAGE})`;
  });
  return `rgb(from currentcolor ${channels.join(" ")} / 1)`;
}

/** The parameter `accent` as a CSS colour that is readable on a light page and on a dark one. */
export const accentColor = (digits: string | undefined): string | undefined =>
  digits ? shadeForPage(shadesOf(`#${digits}`)) : undefined;
