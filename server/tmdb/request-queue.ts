/** Request priorities, highest first, named after what is waiting for the response. */
const PRIORITIES = ["visitor", "following", "sync"] as const;
export type Priority = (typeof PRIORITIES)[number];

/** A priority queue that applies one rate limit to all TMDB requests. */
export class RequestQueue {
  readonly #intervalMs: number;
  readonly #queues: Record<Priority, (() => void)[]> = { visitor: [], following: [], sync: [] };
  #nextAt = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(intervalMs: number) {
    this.#intervalMs = intervalMs;
  }

  /** Resolves when a request may be sent, or as soon as the signal is aborted. */
  take(priority: Priority, signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      if (signal.aborted) return resolve();
      const queue = this.#queues[priority];
      const go = (): void => {
        signal.removeEventListener("abort", leave);
        resolve();
      };
      const leave = (): void => {
        queue.splice(queue.indexOf(go), 1);
        resolve();
        this.#serve();
      };
      signal.addEventListener("abort", leave, { once: true });
      queue.push(go);
      this.#serve();
    });
  }

  pause(milliseconds: number): void {
    this.#nextAt = Math.max(this.#nextAt, Date.now() + milliseconds);
  }

  #serve(): void {
    clearTimeout(this.#timer);
    const queue = PRIORITIES.map((priority) => this.#queues[priority]).find(({ length }) => length);
    if (!queue) return;
    if (Date.now() >= this.#nextAt) {
      this.pause(this.#intervalMs);
      queue.shift()?.();
    }
    this.#timer = setTimeout(() => this.#serve(), this.#nextAt - Date.now());
  }
}
