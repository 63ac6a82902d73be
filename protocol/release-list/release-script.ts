// What `/releases.js` holds.

import type { Day, Release } from "../types.js";
import { asciiJson } from "../util/json.js";
import type { LookList, PublishedLookList } from "./looks.js";

export type ReleaseRow = [day: Day, title: string, format: string, note?: string];

export interface ReleaseList {
  rows: ReleaseRow[];
  /** The address of the credits, where the data's source asks to be named. */
  credit?: string;
  /** Its words, where a language was asked for. */
  creditText?: string;
  /** These two have an entry for each row. */
  links?: string[];
  posters?: (string | null)[];
  /** How many of the rows a published list shows at a time. */
  limit?: number;
}

/** The built scripts. A list gets the smallest that can show it. */
export type Renderers = Record<
  "inline" | "credited" | "rich" | "published" | "look" | "publishedLook",
  string
>;

export const EXTRAS = ["links", "posters"];
export const EXTRAS_FAULT = "must be links, posters or both";
export const CREDIT_TEXT = "Data from TMDB";

export const isFromTmdb = ({ movie }: { movie: Pick<Release["movie"], "source"> }): boolean =>
  movie.source === "tmdb";

export const toReleaseList = (releases: Release[], site: string): ReleaseList => ({
  rows: releases.map(({ released_on, movie: { title }, format, note }) =>
    note ? [released_on, title, format, note] : [released_on, title, format],
  ),
  ...(releases.some(isFromTmdb) && { credit: `${site}/credits` }),
});

/** What the parameter `show` adds to a list. */
export const extrasOf = (
  releases: Release[],
  site: string,
  show: string[],
): Partial<ReleaseList> => ({
  ...(show.includes("links") && {
    links: releases.map(({ movie_id }) => `${site}/movies/${movie_id}`),
  }),
  ...(show.includes("posters") && { posters: releases.map(({ movie }) => movie.image_url) }),
});

/** What the parameter `language` changes: the credit's words, and the language that links open in. */
export function translatedList(
  list: ReleaseList,
  language: string,
  creditText: string,
): ReleaseList {
  const { credit, links } = list;
  const inLanguage = (url: string): string => `${url}?language=${language}`;
  return {
    ...list,
    ...(credit && { credit: inLanguage(credit), creditText }),
    ...(links && { links: links.map(inLanguage) }),
  };
}

type AnyList = ReleaseList | LookList | PublishedLookList;

function rendererFor(list: AnyList): keyof Renderers {
  if ("look" in list) return "films" in list ? "publishedLook" : "look";
  const { limit, links, posters, credit } = list;
  return limit ? "published" : links || posters ? "rich" : credit ? "credited" : "inline";
}

/**
 * Puts a list into its renderer. The result is ASCII with no "<" in its data, so it reads the same
 * in any encoding and can stand inside a script element.
 */
export function releaseScript(renderers: Renderers, list: AnyList): string {
  return renderers[rendererFor(list)].replace("RELEASE_LIST", () => asciiJson(list));
}

/** A parameter that a script could not read. The fault follows "it": "must be a day". */
export interface IgnoredParameter {
  name: string;
  value: string;
  fault: string;
}

const MAX_SHOWN_VALUE_LENGTH = 100;

/** What goes after a script, to tell the page's author what it ignored. */
export const scriptWarnings = (ignored: IgnoredParameter[]): string =>
  ignored
    .map(({ name, value, fault }) => {
      const shown =
        value.length > MAX_SHOWN_VALUE_LENGTH
          ? `${value.slice(0, MAX_SHOWN_VALUE_LENGTH)}…`
          : value;
      const warning = `MovieList ignored ${name}=${JSON.stringify(shown)}: it ${fault}.`;
      // A console reads "%c" and the like in its first argument as commands.
      return `\n;console.warn("%s",${asciiJson(warning)})`;
    })
    .sort()
    .join("");
