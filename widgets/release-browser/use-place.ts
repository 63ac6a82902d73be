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

/** The place to return to, if the visitor came back to this page and not to it afresh. */
export function placeToRestore(widget: string, isAfterLogin: boolean): Place | undefined {
  const { url, entry } = here();
  const place = findPlace(url, widget);
  if (!place) return undefined;
  // Saved by this very document: a single-page app has gone away and come back.
  if (place.loadedAt === performance.timeOrigin) {
    return place.entry === entry ? place : undefined;
  }
  const [load] = performance.getEntriesByType("navigation");
  const isBack = load instanceof PerformanceNavigationTiming && load.type === "back_forward";
  return isBack || isAfterLogin ? place : undefined;
}

/**
 * Scrolls to the `restored` place, and saves the place whenever the visitor leaves. It gives the
 * function that saves it now.
 */
export function usePlace(widget: string, listing: Listing, restored?: Place): () => void {
  const { root, emit } = useWidget();
  const locate = () => ({ ...here(), ...readPosition(root) });
  // Noted as they change: by the time an app unmounts the widget, the page is another.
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
    // Unlike unload, this leaves the back/forward cache usable.
    window.addEventListener("pagehide", saveNow, { signal });
    signal.addEventListener("abort", save);
    // After the script that mounted the widget, which may scroll or listen, and before the paint.
    queueMicrotask(() => {
      if (!restored || signal.aborted) return;
      restorePosition(root, restored, signal);
      emit("restore", { rows: restored.listing.rows.length });
    });
  }, []);
  return saveNow;
}
