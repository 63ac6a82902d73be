/** Who is waiting for an answer. The first goes ahead of the others. */
const PRIORITIES = ["visitor", "following", "sync"] as const;
export type Priority = (typeof PRIORITIES)[number];

/** One rate limit for all requests. */
export class RequestQueue {
  readonly #gap: number;
  readonly #lines: Record<Priority, (() => void)[]> = { visitor: [], following: [], sync: [] };
  #nextAt = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(gapMilliseconds: number) {
    this.#gap = gapMilliseconds;
  }

  /** Resolves when a request may be sent, or as soon as the signal is aborted. */
  take(priority: Priority, signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      if (signal.aborted) return resolve();
      const line = this.#lines[priority];
      const go = (): void => {
        signal.removeEventListener("abort", leave);
        resolve();
      };
      const leave = (): void => {
        line.splice(line.indexOf(go), 1);
        resolve();
        this.#serve();
      };
      signal.addEventListener("abort", leave, { once: true });
      line.push(go);
      this.#serve();
    });
  }

  pause(milliseconds: number): void {
    this.#nextAt = Math.max(this.#nextAt, Date.now() + milliseconds);
  }

  #serve(): void {
    clearTimeout(this.#timer);
    const line = PRIORITIES.map((priority) => this.#lines[priority]).find(({ length }) => length);
    if (!line) return;
    if (Date.now() >= this.#nextAt) {
      this.pause(this.#gap);
      line.shift()?.();
    }
    this.#timer = setTimeout(() => this.#serve(), this.#nextAt - Date.now());
  }
}
