import { useState } from "preact/hooks";
import { useDelayedEffect } from "../hooks/use-delayed-effect.js";
import { useWidget } from "../hooks/use-widget.js";
import { type Resource, type Suggestion, search, withLookups } from "./suggestions.js";

/** Catalogue searches start quickly. TMDB lookups cost the server more, so they wait longer. */
const SEARCH_DEBOUNCE_MS = 120;
const LOOKUP_DEBOUNCE_MS = 200;

/**
 * `query` is the pending search: a TMDB lookup if `isLookup` is set, or else a catalogue search.
 */
export interface SuggestionState {
  found: Suggestion[];
  query?: string;
  isLookup?: boolean;
}

/** Searches the catalogue and then TMDB, whose matches are appended so that no row moves. */
export function useSuggestions(
  resource: Resource,
): [SuggestionState, (next: SuggestionState) => void] {
  const widget = useWidget();
  const [state, setState] = useState<SuggestionState>({ found: [] });

  const { found, query, isLookup } = state;

  async function find(signal: AbortSignal): Promise<void> {
    if (!query) return;
    // Ignore a failed search, since the field works without suggestions.
    const next = isLookup
      ? { found: await withLookups(widget.account, resource, query, signal, found) }
      : {
          found: await search(widget, resource, query, signal).catch(() => []),
          query,
          isLookup: true,
        };
    if (!signal.aborted) setState(next);
  }
  useDelayedEffect(find, isLookup ? LOOKUP_DEBOUNCE_MS : SEARCH_DEBOUNCE_MS, [state]);

  return [state, setState];
}
