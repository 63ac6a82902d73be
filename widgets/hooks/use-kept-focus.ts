import { useAbortableEffect } from "./use-abortable-effect.js";
import { useWidget } from "./use-widget.js";

/**
 * When the focused control is removed, the focus would fall to the top of the page. This hands it
 * to the first control of the same panel, or else of the widget.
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
  // Chromium also fires focusout for a removal, just before the element goes.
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
