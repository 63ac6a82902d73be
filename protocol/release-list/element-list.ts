// The data that `<movielist-releases>` draws, from `/releases.look.json`. Browsers and sites keep old
// copies of the element, so later releases may add fields but must keep these.

import { isOut } from "../releases/film-state.js";
import { parseWords } from "../releases/release-filters.js";
import type { FilmState, Movie } from "../types.js";
import {
  describeProblem,
  isFound,
  type ListedFilm,
  pinnedQueries,
  withFilms,
} from "./film-list.js";
import { type ListContent, type LookOptions, toLookList } from "./look-list.js";
import type { ListWording, LookRow, LookSettings } from "./looks.js";

/** What following needs to know about a row's film. It has at least one of the two ids. */
export interface RowFilm {
  movie_id: number | null;
  tmdb_id: number | null;
  isOut: boolean;
}

export interface ElementRow extends LookRow {
  film?: RowFilm;
  isUndated?: boolean;
  /** Why the row has no film, in English for the console. Completes a sentence after "it". */
  problem?: string;
  /** Whether a later request may find the film. */
  isPending?: boolean;
}

export interface ElementList extends LookSettings {
  rows: ElementRow[];
  /** The element's own messages, so that it needs no request for translations. */
  texts: Record<"follow" | "followTitle" | "followAll" | "addToCalendar", string>;
  /** The name of the country in `countryText`. */
  country?: string;
  /** The list's page on the server, where Follow works without scripts. */
  pageUrl: string;
  calendarUrl: string;
}

interface ElementOptions extends LookOptions {
  /** The address of this data. */
  selfUrl: string;
}

const factsOf = ({ movie, state }: { movie: Movie; state?: FilmState }) => ({
  film: { movie_id: movie.id || null, tmdb_id: movie.tmdb_id, isOut: isOut(state) },
  isUndated: state?.kind === "undated" || undefined,
});

/** The parameters that a list's page and calendar share with its data. */
const CARRIED_PARAMETERS = ["key", "format", "pick", "region", "language"];

/** Returns the address of the same list in another format, with its films pinned by id. */
function otherFormat(
  { films = [], region }: ListContent,
  options: ElementOptions,
  ending: string,
): string {
  const { origin, pathname, searchParams } = new URL(options.selfUrl);
  // Equal requests get equal links, however their parameters were spelled.
  if (searchParams.get("region")?.trim()) searchParams.set("region", region ?? "all");
  searchParams.set("format", parseWords(searchParams.get("format") ?? "").join());
  const query = new URLSearchParams(
    CARRIED_PARAMETERS.map((name) => [name, searchParams.get(name) ?? ""]).filter(
      ([, value]) => value,
    ),
  );
  const url =
    origin + pathname.replace(/\.look\.json$/, ending) + (query.size > 0 ? `?${query}` : "");
  return withFilms(url, pinnedQueries(films));
}

export function toElementList(
  content: ListContent,
  options: ElementOptions,
  wording: ListWording,
): ElementList {
  const factsOfListed = (film: ListedFilm) =>
    isFound(film)
      ? factsOf(film)
      : {
          problem: describeProblem(options.siteUrl, film),
          isPending: film.error === "unavailable" || undefined,
        };
  const facts = content.films?.map(factsOfListed) ?? content.releases.map(factsOf);
  const list = toLookList(content, options, wording);
  return {
    ...list,
    rows: list.rows.map((row, index) => ({ ...row, ...facts[index] })),
    texts: {
      follow: wording.text("follow"),
      followTitle: wording.text("followTitle", { title: "{title}" }),
      followAll: wording.text("followAll"),
      addToCalendar: wording.text("addToCalendar"),
    },
    country: content.region && wording.country(content.region),
    pageUrl: otherFormat(content, options, ""),
    calendarUrl: otherFormat(content, options, ".ics"),
  };
}
