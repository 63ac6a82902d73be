// The data that is embedded in `/releases.js`.

import { tmdbUrl } from "../titles/film-url.js";
import type { Day, Release } from "../types.js";
import { asciiJson } from "../util/json.js";
import type { ListWording, LookList, PublishedLookList } from "./looks.js";

export type ReleaseRow = [day: Day, title: string, format: string, note?: string];

export interface ReleaseList {
  rows: ReleaseRow[];
  /** The URL of the credits page, if the data's source requires attribution. */
  credit?: string;
  /** The translated text of the credit link, if a language was requested. */
  creditText?: string;
  /** The film page URLs, one for each row. */
  links?: string[];
  /** The poster URLs, one for each row. */
  posters?: (string | null)[];
  /** How many of the rows a published list shows at a time. */
  limit?: number;
}

/** The built renderer scripts. Each list uses the smallest one that can display it. */
export type Renderers = Record<
  "inline" | "credited" | "rich" | "published" | "look" | "publishedLook",
  string
>;

export const EXTRAS = ["links", "posters"];
export const EXTRAS_PROBLEM = "must be links, posters or both";
export const CREDIT_TEXT = "Data from TMDB";

export const isFromTmdb = ({ movie }: { movie: Pick<Release["movie"], "source"> }): boolean =>
  movie.source === "tmdb";

export const toReleaseList = (releases: Release[], site: string): ReleaseList => ({
  rows: releases.map(({ released_on, movie: { title }, format, note }) =>
    note ? [released_on, title, format, note] : [released_on, title, format],
  ),
  ...(releases.some(isFromTmdb) && { credit: `${site}/credits` }),
});

/**
 * Returns a list with no look. `show` adds links or posters. `language` translates the credit, and
 * makes links open in that language.
 */
export function toPlainList(
  releases: Release[],
  { siteUrl, show = [], language }: { siteUrl: string; show?: string[]; language?: string },
  { catalogue }: ListWording,
): ReleaseList {
  const query = language ? `?language=${language}` : "";
  const { rows, credit } = toReleaseList(releases, siteUrl);
  return {
    rows,
    credit: credit && credit + query,
    ...(show.includes("links") && {
      links: releases.map(({ movie }) =>
        movie.id ? `${siteUrl}/movies/${movie.id}${query}` : tmdbUrl(movie.tmdb_id ?? 0),
      ),
    }),
    ...(show.includes("posters") && { posters: releases.map(({ movie }) => movie.image_url) }),
    ...(credit && language && { creditText: catalogue.feeds.credit }),
  };
}

type AnyList = ReleaseList | LookList | PublishedLookList;

function rendererFor(list: AnyList): keyof Renderers {
  if ("look" in list) return "films" in list ? "publishedLook" : "look";
  const { limit, links, posters, credit } = list;
  return limit ? "published" : links || posters ? "rich" : credit ? "credited" : "inline";
}

/**
 * Embeds a list in its renderer script. The result is ASCII with no "<" in its data, so it is valid
 * in any encoding and safe inside a script element.
 */
export function releaseScript(renderers: Renderers, list: AnyList): string {
  return renderers[rendererFor(list)].replace("RELEASE_LIST", () => asciiJson(list));
}

/**
 * An invalid query parameter that was ignored. `problem` completes a sentence that starts with
 * "it", such as "must be a day".
 */
export interface IgnoredParameter {
  name: string;
  value: string;
  problem: string;
}

const MAX_SHOWN_VALUE_LENGTH = 100;

/** Returns code to append to a script, which warns the page's author about ignored parameters. */
export const scriptWarnings = (ignored: IgnoredParameter[]): string =>
  ignored
    .map(({ name, value, problem }) => {
      const shown =
        value.length > MAX_SHOWN_VALUE_LENGTH
          ? `${value.slice(0, MAX_SHOWN_VALUE_LENGTH)}…`
          : value;
      const warning = `MovieList ignored ${name}=${JSON.stringify(shown)}: it ${problem}.`;
      // The console treats "%c" and similar in its first argument as format specifiers.
      return `\n;console.warn("%s",${asciiJson(warning)})`;
    })
    .sort()
    .join("");
