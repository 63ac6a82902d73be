import { idsIn, titleIn, withoutSite } from "../../protocol/titles/film-url.js";
import type { Options } from "../element/widget.js";

/** One film of a blogger's list. */
export interface Entry {
  /** The title, id or address that names the film. */
  query: string;
  /** What to show if the film is not found. */
  text: string;
  href?: string;
}

/** An item without a link may be a whole paragraph, and 50 of those would not fit in a URL. */
const MAX_QUERY_LENGTH = 200;

function readItem(item: HTMLElement, site: string): Entry {
  const text = [...item.childNodes]
    .map((node) => (/^(OL|UL|#comment)$/.test(node.nodeName) ? "" : node.textContent))
    .join("")
    .replace(/\s+/g, " ")
    .trim();
  const href = item.querySelector("a")?.href;
  const isFilmAddress =
    href && (idsIn(href) || titleIn(href) !== href || withoutSite(site, href) !== href);
  const query = item.dataset.movie?.trim() || (isFilmAddress ? href : text);
  return { query: withoutSite(site, query).slice(0, MAX_QUERY_LENGTH), text: text || query, href };
}

/** As in the SDK's `matchAll`, a number is a movie's id. */
function readValue(value: unknown, site: string): Entry {
  const text = typeof value === "number" ? `/movies/${value}` : `${value ?? ""}`.trim();
  return { query: withoutSite(site, text), text };
}

/** Returns the films that an element names, or undefined if it leaves the choice to the server. */
export function readFilms(host: HTMLElement, { site, movies }: Options): Entry[] | undefined {
  if (movies !== undefined && !Array.isArray(movies))
    throw new Error('its movies are not a list in JSON, such as ["Ran", "Heat (1995)"]');
  if (!movies && !host.querySelector("ol,ul,li")) {
    // Everyone's releases must not take the place of films that were written in another way.
    if (host.hasAttribute("movie") || host.querySelector("br,p+p"))
      throw new Error("its films must be <li> items, or its movies attribute");
    return undefined;
  }
  const items = [...host.querySelectorAll<HTMLElement>("li")].filter(
    // A list inside an item is the blogger's comment on that film.
    (item) => !host.contains(item.parentElement?.closest("li") ?? null),
  );
  const entries =
    movies?.map((value) => readValue(value, site)) ?? items.map((item) => readItem(item, site));
  return entries.filter(({ query }) => query);
}
