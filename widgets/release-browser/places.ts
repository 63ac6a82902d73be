import { readStored, store } from "../../protocol/util/browser-storage.js";
import { isObject } from "../../protocol/util/json.js";
import type { Listing } from "./listing.js";
import type { Position } from "./scroll.js";

/** Where a visitor was on one page. */
export interface Place extends Position {
  url: string;
  /** Tells two browsers on one page apart. */
  widget: string;
  /** The page's entry in the history, where the browser names it. */
  entry?: string;
  /** When the document that saved it was loaded. */
  loadedAt: number;
  savedAt: number;
  listing: Listing;
}

const STORAGE_KEY = "places.1";
const MAX_SAVED_PAGES = 10;
const MAX_AGE_MS = 15 * 60_000;

const isRow = (row: unknown): boolean =>
  isObject(row) && typeof row.title === "string" && /^\d{4}-\d\d-\d\d$/.test(`${row.day}`);

const isFresh = (place: unknown): place is Place =>
  isObject(place) &&
  Date.now() - Number(place.savedAt) < MAX_AGE_MS &&
  Array.isArray(place.scrolls) &&
  [place.anchors ?? []].flat().every(Array.isArray) &&
  isObject(place.listing) &&
  Array.isArray(place.listing.rows) &&
  place.listing.rows.every(isRow);

/** Newest first. */
function storedPlaces(): Place[] {
  const stored = readStored("sessionStorage", STORAGE_KEY);
  return Array.isArray(stored) ? stored.filter(isFresh) : [];
}

export const findPlace = (url: string, widget: string): Place | undefined =>
  storedPlaces().find((place) => place.url === url && place.widget === widget);

/** Says whether the storage took it. */
export function savePlace(place: Place): boolean {
  const others = storedPlaces().filter(
    ({ url, widget }) => url !== place.url || widget !== place.widget,
  );
  const places = [place, ...others];
  const urls = [...new Set(places.map(({ url }) => url))].slice(0, MAX_SAVED_PAGES);
  return store(
    "sessionStorage",
    STORAGE_KEY,
    places.filter(({ url }) => urls.includes(url)),
  );
}
