// Entry point of /widgets/releases.js. It calls fetch directly, because the SDK alone is twice this
// script's size budget.

import { toReleaseList } from "../../protocol/release-list/release-script.js";
import type { Release } from "../../protocol/types.js";
import { buildList } from "./build-list.js";
import { addCredit } from "./credit.js";
import { ownTags } from "./own-tags.js";
import { showList } from "./show-list.js";

/** Version 1.0 ignored these data attributes, so a page may be using them for something else. */
const NEWER_PARAMETERS = ["region", "pick"];

async function fetchReleases(url: string, query: URLSearchParams): Promise<Release[]> {
  const response = await fetch(`${url}?${query}`, { signal: AbortSignal.timeout(10_000) });
  if (response.ok) return response.json();
  const { errors } = response.status === 422 ? await response.json() : { errors: {} };
  const rejected = NEWER_PARAMETERS.find((name) => errors?.[name] && query.has(name));
  if (!rejected) throw `status ${response.status}`;
  console.warn(`MovieList: ignored data-${rejected}, which ${errors[rejected]}`);
  query.delete(rejected);
  return fetchReleases(url, query);
}

async function load(tag: HTMLElement): Promise<void> {
  const siteFromScript = tag.getAttribute("src")?.replace(/widgets\/[^/]*$/, "");
  const { site = siteFromScript ?? "", user, limit, format, region, pick, key } = tag.dataset;
  const path = user === undefined ? "releases" : `user/${encodeURIComponent(user)}/notifications`;
  const base = site.replace(/\/*$/, "");
  const url = `${base}/${path}.json`;
  try {
    const query = new URLSearchParams();
    for (const [name, value] of Object.entries({ limit, format, region, pick, key })) {
      if (value) query.set(name, value);
    }
    const { rows, credit } = toReleaseList(await fetchReleases(url, query), base);
    addCredit(showList(tag, buildList(rows, tag)), credit);
  } catch (cause) {
    console.warn(`MovieList: no release list from ${url} (${cause})`);
  }
}

// An app with server-side rendering also imports this module on the server.
if (typeof document !== "undefined") ownTags().forEach(load);
