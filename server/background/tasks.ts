import { setTimeout as sleep } from "node:timers/promises";
import { logError } from "../errors/log.js";

export interface Loop {
  /**
   * Runs the task without waiting for the pause to end, and resolves when that run has finished.
   */
  wake(): Promise<void>;
  /** Aborts the task's signal, and resolves when the current run has finished. */
  stop(): Promise<void>;
}

/**
 * Runs a task now, and again `pauseMs` after each run. Errors are logged and don't stop the loop.
 */
export function repeat(
  name: string,
  pauseMs: number,
  task: (signal: AbortSignal) => Promise<unknown>,
): Loop {
  const stopping = new AbortController();
  const { signal } = stopping;
  let sleeping = new AbortController();
  let waiting: (() => void)[] = [];
  let lastFailure = "";

  async function runOnce(): Promise<void> {
    try {
      await task(signal);
      lastFailure = "";
    } catch (error) {
      // Log a repeated error only once, so that an outage does not flood the log.
      if (!signal.aborted && `${error}` !== lastFailure) logError(name, error);
      lastFailure = `${error}`;
    }
  }

  async function run(): Promise<void> {
    while (!signal.aborted) {
      const served = waiting;
      [waiting, sleeping] = [[], new AbortController()];
      await runOnce();
      for (const resolve of served) resolve();
      await sleep(pauseMs, undefined, { signal: sleeping.signal }).catch(() => {});
    }
    for (const resolve of waiting) resolve();
  }

  const running = run();
  return {
    async wake() {
      sleeping.abort();
      if (!signal.aborted) await new Promise<void>((resolve) => waiting.push(resolve));
    },
    stop() {
      stopping.abort();
      sleeping.abort();
      return running;
    },
  };
}

/**
 * Runs `work` for each item, at most `concurrency` at a time. After a failure, no further items are
 * started, and the first error is thrown once the running ones have finished.
 */
export async function inParallel<T>(
  items: Iterable<T>,
  concurrency: number,
  work: (item: T) => Promise<void>,
): Promise<void> {
  const queue = [...items].values();
  const failures: unknown[] = [];
  async function worker(): Promise<void> {
    for (const item of queue) {
      if (failures.length > 0) return;
      await work(item).catch((error: unknown) => failures.push(error));
    }
  }
  await Promise.all(Array.from({ length: concurrency }, worker));
  if (failures.length > 0) throw failures[0];
}

/** Settles like `promise`, or rejects with the signal's reason if the signal is aborted first. */
export function unlessAborted<T>(promise: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal.reason);
    if (signal.aborted) onAbort();
    signal.addEventListener("abort", onAbort);
    promise.then(resolve, reject).finally(() => signal.removeEventListener("abort", onAbort));
  });
}

/** Limits how many tasks run concurrently. Waiting tasks start in order of arrival. */
export class Semaphore {
  readonly #waiting = new Set<() => void>();
  readonly #capacity: number;
  #running = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** The number of running and waiting tasks. */
  get size(): number {
    return this.#running + this.#waiting.size;
  }

  /**
   * Runs `work` once a slot is free. `signal` cancels only the wait: work that has started holds
   * its slot until it finishes.
   */
  async run<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    if (this.#running < this.#capacity) this.#running++;
    else await this.#wait(signal);
    try {
      return await work();
    } finally {
      const [admitNext] = this.#waiting;
      if (admitNext) admitNext();
      else this.#running--;
    }
  }

  #wait(signal?: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const stopWaiting = (): void => {
        this.#waiting.delete(stopWaiting);
        signal?.removeEventListener("abort", stopWaiting);
        if (signal?.aborted) reject(signal.reason);
        else resolve();
      };
      this.#waiting.add(stopWaiting);
      signal?.addEventListener("abort", stopWaiting);
    });
  }
}
