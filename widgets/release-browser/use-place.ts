import { useRef, useState } from "preact/hooks";
import { useAbortableEffect } from "../hooks/use-abortable-effect.js";
import { useWidget } from "../hooks/use-widget.js";
import type { Listing } from "./listing.js";
import { findPlace, type Place, savePlace } from "./places.js";
import { readPosition, restorePosition } from "./scroll.js";

declare const window: Window & { navigation?: { currentEntry: { key: string } | null } };

const here = () => ({
  url: location.href.replace(/#.*/, ""),
  entry: window.navigation?.currentEntry?.key,
});

/** Returns the saved place if the visitor came back to this page, but not on a fresh visit. */
export function placeToRestore(widget: string, isAfterLogin: boolean): Place | undefined {
  const { url, entry } = here();
  const place = findPlace(url, widget);
  if (!place) return undefined;
  // This same document saved the place, so a single-page app navigated away and back.
  if (place.loadedAt === performance.timeOrigin) {
    return place.entry === entry ? place : undefined;
  }
  const [load] = performance.getEntriesByType("navigation");
  const isBack = load instanceof PerformanceNavigationTiming && load.type === "back_forward";
  return isBack || isAfterLogin ? place : undefined;
}

/**
 * Scrolls to the `restored` place, and saves the place whenever the visitor leaves. Returns a
 * function that saves it immediately.
 */
export function usePlace(widget: string, listing: Listing, restored?: Place): () => void {
  const { root, emit } = useWidget();
  const locate = () => ({ ...here(), ...readPosition(root) });
  // Track the position as it changes: by the time an app unmounts the widget, it shows another
  // page.
  const [firstPosition] = useState(() => ({ ...locate(), ...restored, ...here() }));
  const position = useRef(firstPosition);
  const shown = useRef(listing);
  shown.current = listing;

  function save(): void {
    const listing = shown.current;
    const times = { savedAt: Date.now(), loadedAt: performance.timeOrigin };
    const isSaved = listing.pages && savePlace({ ...position.current, ...times, widget, listing });
    if (isSaved) emit("save", { rows: listing.rows.length });
  }

  function saveNow(): void {
    position.current = locate();
    save();
  }

  function onScroll(): void {
    if (here().entry === position.current.entry) position.current = locate();
  }

  useAbortableEffect((signal) => {
    for (const type of ["scroll", "click"])
      window.addEventListener(type, onScroll, { signal, capture: true, passive: true });
    // Unlike unload, pagehide does not disable the back/forward cache.
    window.addEventListener("pagehide", saveNow, { signal });
    signal.addEventListener("abort", save);
    // Run before paint, but after the script that mounted the widget, which may scroll or add
    // listeners.
    queueMicrotask(() => {
      if (!restored || signal.aborted) return;
      restorePosition(root, restored, signal);
      emit("restore", { rows: restored.listing.rows.length });
    });
  }, []);
  return saveNow;
}
