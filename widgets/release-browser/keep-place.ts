import type { Shell } from "../shell/shell.js";
import type { Listing } from "./listing.js";
import { findPlace, type Place, savePlace } from "./places.js";
import { readScrolls } from "./scroll.js";

declare const window: Window & { navigation?: { currentEntry: { key: string } | null } };

const here = () => ({
  url: location.href.replace(/#.*/, ""),
  entry: window.navigation?.currentEntry?.key,
});

/** The place to return to, if the visitor came back to this page and not to it afresh. */
export function placeToRestore({ account }: Shell, widget: string): Place | undefined {
  const { url, entry } = here();
  const place = findPlace(url, widget);
  if (!place) return undefined;
  // Saved by this very document: a single-page app has gone away and come back.
  if (place.loadedAt === performance.timeOrigin) {
    return place.entry === entry ? place : undefined;
  }
  const [load] = performance.getEntriesByType("navigation");
  const isBack = load instanceof PerformanceNavigationTiming && load.type === "back_forward";
  return isBack || account.errand ? place : undefined;
}

/** Saves the place whenever the visitor leaves. Gives the function that saves it now. */
export function keepPlace(
  { host, signal, emit }: Shell,
  widget: string,
  current: () => Listing,
): () => void {
  // Noted as it changes: by the time an app unmounts the widget, the page is another.
  const note = () => ({ ...here(), scrolls: readScrolls(host) });
  let latest = note();

  function save(): void {
    const listing = current();
    const place = {
      ...latest,
      widget,
      listing,
      savedAt: Date.now(),
      loadedAt: performance.timeOrigin,
    };
    if (listing.pages && savePlace(place)) emit("save", { rows: listing.rows.length });
  }
  function saveNow(): void {
    latest = note();
    save();
  }
  function onScroll(): void {
    if (here().entry === latest.entry) latest = note();
  }

  window.addEventListener("scroll", onScroll, { signal, capture: true, passive: true });
  // Unlike unload, this leaves the back/forward cache usable.
  window.addEventListener("pagehide", saveNow, { signal });
  signal.addEventListener("abort", save);
  return saveNow;
}
