import { useAbortableEffect } from "./use-abortable-effect.js";
import { useWidget } from "./use-widget.js";

/**
 * When the focused control is removed, moves the focus to the first control of the same panel, or
 * else of the widget. Otherwise the focus would reset to the top of the page.
 */
export function useFocusRecovery(): void {
  const { root } = useWidget();
  useAbortableEffect((signal) => watchForLostFocus(root, signal), []);
}

function watchForLostFocus(root: ShadowRoot, signal: AbortSignal): void {
  let focused: Element | null | undefined;
  let panel: Element | null | undefined;

  function recordFocus(): void {
    focused = root.activeElement;
    panel = focused?.closest("section");
  }
  // Chromium also fires focusout just before it removes an element, so check in a microtask.
  const onFocusOut = () => queueMicrotask(() => focused?.isConnected && recordFocus());

  const observer = new MutationObserver(() => {
    if (!focused || root.activeElement) return;
    const scope = panel?.isConnected ? panel : root;
    scope.querySelector<HTMLElement>("input,button")?.focus({ preventScroll: true });
    recordFocus();
  });
  observer.observe(root, { childList: true, subtree: true });
  root.addEventListener("focusin", recordFocus, { signal });
  root.addEventListener("focusout", onFocusOut, { signal });
  signal.addEventListener("abort", () => observer.disconnect());
}
