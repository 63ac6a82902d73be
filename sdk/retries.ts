const LONGEST_WAIT = 30_000;

/** Gives the wait before the next attempt, or nothing where it would end too late. */
export function waitToRetry(
  attempt: number,
  response: Response | undefined,
  endsAt: number,
  signal: AbortSignal,
): Promise<unknown> | undefined {
  const asked = response?.headers.get("Retry-After") ?? "";
  const backoff = 2 ** attempt * (200 + Math.random() * 100);
  const delay = Math.max(backoff, +asked * 1000 || Date.parse(asked) - Date.now() || 0);
  if (signal.aborted || delay > Math.min(LONGEST_WAIT, endsAt - Date.now())) return;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, delay);
    signal.onabort = () => reject(clearTimeout(timer));
  });
}
