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
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout>;
  let stop: () => void;
  return new Promise<T>((resolve, reject) => {
    stop = () => {
      reject(signal?.aborted ? signal.reason : timeoutError());
      controller.abort();
    };
    if (signal?.aborted) return stop();
    timer = setTimeout(stop, milliseconds);
    signal?.addEventListener("abort", stop);
    work(controller.signal).then(resolve, reject);
  }).finally(() => {
    clearTimeout(timer);
    signal?.removeEventListener("abort", stop);
  });
}
