import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { browser } from "../../locales/en/widgets.js";
import { useAbortableEffect } from "../hooks/use-abortable-effect.js";
import { useAccountState } from "../hooks/use-account.js";
import type { Notice } from "../hooks/use-notice.js";
import { useRegion } from "../hooks/use-region.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { emptyListing, type Listing, refreshed, withNextPage } from "./listing.js";
import { runsOf } from "./runs.js";

interface ListingState {
  listing: Listing;
  isLoading: boolean;
  loadMore(): void;
  chooseFormat(format: string): void;
}

/** Manages the pages loaded so far, and loads the first page if `initial` has none. */
export function useListing(initial: Listing, notice: Notice): ListingState {
  const { client } = useWidget().language;
  const { isLoggedIn } = useAccountState();
  const region = useRegion();
  const t = useTexts(browser);
  const [listing, setListing] = useState(initial);
  const [isLoading, setIsLoading] = useState(!initial.pages);
  const request = useRef<AbortController>(null);

  /** Starts a load, and aborts any that is in progress. */
  const loadAfter = (loaded: Listing, load = withNextPage) =>
    notice.run(async () => {
      request.current?.abort();
      request.current = new AbortController();
      const { signal } = request.current;
      setListing(loaded);
      setIsLoading(true);
      try {
        const next = await load(client, loaded, signal);
        setListing(next);
        const count = runsOf(next.rows).length;
        notice.showStatus(() => (count ? t("loaded", { count }) : t("none")));
      } finally {
        if (!signal.aborted) setIsLoading(false);
      }
    });

  useLayoutEffect(() => {
    if (!initial.pages) loadAfter(emptyListing({ ...initial, region }));
    return () => request.current?.abort();
  }, []);

  // Restored rows are shown immediately and then refreshed. If the refresh fails, they stay.
  const shown = useRef(listing);
  shown.current = listing;
  useAbortableEffect((signal) => {
    async function refresh(): Promise<void> {
      const old = shown.current;
      if (!old.pages) return;
      const fresh = await refreshed(client, old, signal).catch(() => old);
      if (shown.current === old) setListing(fresh);
    }
    refresh();
    window.addEventListener("pageshow", ({ persisted }) => persisted && refresh(), { signal });
  }, []);

  // The visitor's own region is known only once their account has loaded.
  useLayoutEffect(() => {
    const isOutdated = listing.pages && isLoggedIn !== undefined && listing.region !== region;
    // Reload as many pages as before, so that a login that changes the country keeps the position.
    if (isOutdated) loadAfter({ ...listing, region }, refreshed);
  }, [isLoggedIn, region, listing]);

  return {
    listing,
    isLoading,
    loadMore: () => isLoading || loadAfter(listing),
    chooseFormat: (format) => loadAfter(emptyListing({ ...listing, format, region })),
  };
}
