export const DEFAULT_TIMEOUT_MS = 10_000;

/** `setTimeout` overflows at 2 ** 31 ms, and then fires immediately. */
const MAX_TIMER_MS = 2e9;

/**
 * Converts the `timeout` option, in which 0 means no limit, to a delay that `setTimeout` accepts.
 */
export const timeLimit = (timeout: number): number =>
  Math.min(timeout || MAX_TIMER_MS, MAX_TIMER_MS);

/**
 * Runs `work` until it settles, the time runs out or the caller aborts. The promise settles on time
 * even if a custom fetch ignores its signal, and no timer or listener is left behind.
 */
export function withDeadline<T>(
  milliseconds: number,
  signal: AbortSignal | undefined,
  timeoutError: () => Error,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  if (signal?.aborted) return Promise.reject(signal.reason);
  const controller = new AbortController();
  return new Promise<T>((resolve, reject) => {
    const withCleanup =
      <Outcome>(settle: (outcome: Outcome) => void) =>
      (outcome: Outcome): void => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", stop);
        settle(outcome);
      };
    function stop(): void {
      withCleanup(reject)(signal?.aborted ? signal.reason : timeoutError());
      controller.abort();
    }
    const timer = setTimeout(stop, milliseconds);
    signal?.addEventListener("abort", stop);
    work(controller.signal).then(withCleanup(resolve), withCleanup(reject));
  });
}
