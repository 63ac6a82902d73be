const LONGEST_TIMER = 2 ** 31 - 1;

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
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const controller = new AbortController();
    const settle =
      <Value>(finish: (value: Value) => void) =>
      (value: Value) => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", stop);
        finish(value);
      };
    const stop = (): void => {
      settle(reject)(signal?.aborted ? signal.reason : timeoutError());
      controller.abort();
    };
    const timer = setTimeout(stop, Math.min(milliseconds, LONGEST_TIMER));
    signal?.addEventListener("abort", stop);
    work(controller.signal).then(settle(resolve), settle(reject));
  });
}
