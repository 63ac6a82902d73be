// Calls fetch directly, because the SDK alone would almost double the element's size.

import type { ElementList } from "../../protocol/release-list/element-list.js";
import { localToday } from "../../protocol/util/days.js";
import { MAX_LIST_FILMS } from "../../protocol/validation/list-limit.js";
import type { Options } from "../element/widget.js";
import type { Entry } from "./read-films.js";

/** What decides a list's content. */
export interface ListRequest extends Options {
  entries: Entry[] | undefined;
}

export const warn = (message: string): void =>
  // The console treats "%c" and similar in its first argument as format specifiers.
  console.warn("%s", `MovieList: <movielist-releases> ${message}.`);

function dataUrl(request: ListRequest): string {
  const {
    site,
    entries,
    user,
    feedKey: key,
    limit,
    format,
    pick,
    region,
    locale,
    look,
    accent,
  } = request;
  const path = user && !entries ? `user/${encodeURIComponent(user)}/notifications` : "releases";
  const url = new URL(`${site}/${path}.look.json`);
  const parameters = {
    ...(!entries && { key, limit, format, pick }),
    region,
    language: locale,
    look,
    accent: accent?.replace("#", ""),
    today: localToday(),
  };
  for (const [name, value] of Object.entries(parameters))
    if (value) url.searchParams.append(name, `${value}`);
  for (const { query } of entries?.slice(0, MAX_LIST_FILMS) ?? [])
    url.searchParams.append("movie", query);
  return url.href;
}

/** The options that a list can do without, if the server refuses their value. */
const OPTIONAL = ["look", "accent", "limit", "pick", "region"] as const;

export async function fetchList(request: ListRequest, init: RequestInit): Promise<ElementList> {
  const response = await fetch(dataUrl(request), init);
  const body = await response.json();
  if (response.ok) return body;
  const refused = OPTIONAL.find((name) => request[name] && body.errors?.[name]);
  if (!refused) throw new Error(body.message);
  warn(`ignored its ${refused}, which ${body.errors[refused]}`);
  return fetchList({ ...request, [refused]: undefined }, init);
}
