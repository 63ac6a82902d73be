import { useState } from "preact/hooks";
import { useDelayedEffect } from "../hooks/use-delayed-effect.js";
import { useWidget } from "../hooks/use-widget.js";
import { type Resource, type Suggestion, search, withLookups } from "./suggestions.js";

/** Ours come at once. A lookup costs the server more, and waits for a longer pause. */
const SEARCH_DEBOUNCE_MS = 120;
const LOOKUP_DEBOUNCE_MS = 200;

/** `query` is what is still to be searched for: with `isLookup` at TMDB, else at the server. */
export interface SuggestionState {
  found: Suggestion[];
  query?: string;
  isLookup?: boolean;
}

/** TMDB's matches are added at the end, so that no row moves under the pointer. */
export function useSuggestions(
  resource: Resource,
): [SuggestionState, (next: SuggestionState) => void] {
  const widget = useWidget();
  const [state, setState] = useState<SuggestionState>({ found: [] });

  const { found, query, isLookup } = state;

  async function find(signal: AbortSignal): Promise<void> {
    if (!query) return;
    // Suggestions are a convenience. Without them the field still works.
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
