export const DEFAULT_TIMEOUT_MS = 10_000;

/** A timer set for much longer fires at once. */
const MAX_TIMER_MS = 2e9;

/** The milliseconds that the `timeout` option allows, where 0 means no limit. */
export const timeLimit = (timeout: number): number =>
  Math.min(timeout || MAX_TIMER_MS, MAX_TIMER_MS);

/**
 * Runs `work` until it ends, the time is up or the caller aborts. It settles on time even where
 * a custom fetch ignores its signal, and leaves no timer or listener behind.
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
