import type { Inputs } from "preact/hooks";
import { useAbortableEffect } from "./use-abortable-effect.js";

/** A debounced effect, which runs once its inputs have been unchanged for `delay` milliseconds. */
export function useDelayedEffect(
  effect: (signal: AbortSignal) => unknown,
  delay: number,
  inputs: Inputs,
): void {
  useAbortableEffect((signal) => {
    const timer = setTimeout(effect, delay, signal);
    signal.addEventListener("abort", () => clearTimeout(timer));
  }, inputs);
}
