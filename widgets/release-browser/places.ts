import { readStored, writeStored } from "../../protocol/util/browser-storage.js";
import { isObject } from "../../protocol/util/json.js";
import type { Listing } from "./listing.js";
import type { Position } from "./scroll.js";

/** A release browser's saved rows and scroll position on one page. */
export interface Place extends Position {
  url: string;
  /** Distinguishes release browsers on the same page. */
  widget: string;
  /** The key of the page's history entry, if the Navigation API is available. */
  entry?: string;
  /** The `performance.timeOrigin` of the document that saved this place. */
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

/** Returns the valid, unexpired places, newest first. */
function storedPlaces(): Place[] {
  const stored = readStored("sessionStorage", STORAGE_KEY);
  return Array.isArray(stored) ? stored.filter(isFresh) : [];
}

export const findPlace = (url: string, widget: string): Place | undefined =>
  storedPlaces().find((place) => place.url === url && place.widget === widget);

/** Saves a place in session storage. Returns whether that succeeded. */
export function savePlace(place: Place): boolean {
  const others = storedPlaces().filter(
    ({ url, widget }) => url !== place.url || widget !== place.widget,
  );
  const places = [place, ...others];
  const urls = [...new Set(places.map(({ url }) => url))].slice(0, MAX_SAVED_PAGES);
  return writeStored(
    "sessionStorage",
    STORAGE_KEY,
    places.filter(({ url }) => urls.includes(url)),
  );
}
