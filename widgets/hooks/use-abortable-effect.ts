import { type Inputs, useLayoutEffect } from "preact/hooks";

/**
 * An effect whose signal aborts on cleanup. It is a layout effect, because a passive effect is
 * cleaned up a frame later, and an unmounted widget must leave no listener or request behind.
 */
export function useAbortableEffect(effect: (signal: AbortSignal) => unknown, inputs: Inputs): void {
  useLayoutEffect(() => {
    const controller = new AbortController();
    effect(controller.signal);
    return () => controller.abort();
  }, inputs);
}
