import { setTimeout as sleep } from "node:timers/promises";
import { logError } from "../errors/log.js";

export interface Loop {
  /** Runs the task without waiting for its time, and resolves when that run has ended. */
  wake(): Promise<void>;
  /** Aborts the task's signal, and resolves when it has ended. */
  stop(): Promise<void>;
}

/** Runs a task now, and again `pause` milliseconds after each run. A failure is only logged. */
export function repeat(
  name: string,
  pause: number,
  task: (signal: AbortSignal) => Promise<unknown>,
): Loop {
  const stopping = new AbortController();
  const { signal } = stopping;
  let resting = new AbortController();
  let waiting: (() => void)[] = [];
  let lastFailure = "";

  async function runOnce(): Promise<void> {
    try {
      await task(signal);
      lastFailure = "";
    } catch (error) {
      // An outage is logged once, not at each attempt.
      if (!signal.aborted && `${error}` !== lastFailure) logError(name, error);
      lastFailure = `${error}`;
    }
  }

  async function run(): Promise<void> {
    while (!signal.aborted) {
      const served = waiting;
      [waiting, resting] = [[], new AbortController()];
      await runOnce();
      for (const resolve of served) resolve();
      await sleep(pause, undefined, { signal: resting.signal }).catch(() => {});
    }
    for (const resolve of waiting) resolve();
  }

  const running = run();
  return {
    async wake() {
      resting.abort();
      if (!signal.aborted) await new Promise<void>((resolve) => waiting.push(resolve));
    },
    stop() {
      stopping.abort();
      resting.abort();
      return running;
    },
  };
}

/** Does the work for each item, `atOnce` at a time. After a failure, no more items are begun. */
export async function inParallel<T>(
  items: Iterable<T>,
  atOnce: number,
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
  await Promise.all(Array.from({ length: atOnce }, worker));
  if (failures.length > 0) throw failures[0];
}

/** The promise's outcome, or the signal's reason if that comes first. */
export function unlessAborted<T>(promise: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(signal.reason);
    if (signal.aborted) giveUp();
    signal.addEventListener("abort", giveUp);
    promise.then(resolve, reject).finally(() => signal.removeEventListener("abort", giveUp));
  });
}

/** Gives a function that starts each piece of work only when the one before has ended. */
export function oneAtATime(): <T>(work: () => Promise<T>) => Promise<T> {
  const semaphore = new Semaphore(1);
  return (work) => semaphore.run(work);
}

/** Lets so many in at once, and the others in the order in which they came. */
export class Semaphore {
  readonly #waiting = new Set<() => void>();
  readonly #places: number;
  #taken = 0;

  constructor(places: number) {
    this.#places = places;
  }

  /** Those who are in, and those who wait. */
  get size(): number {
    return this.#taken + this.#waiting.size;
  }

  /** The signal ends the wait. Work that has begun keeps its place until it ends. */
  async run<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    if (this.#taken < this.#places) this.#taken++;
    else await this.#wait(signal);
    try {
      return await work();
    } finally {
      const [admitNext] = this.#waiting;
      if (admitNext) admitNext();
      else this.#taken--;
    }
  }

  #wait(signal?: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const end = (): void => {
        this.#waiting.delete(end);
        signal?.removeEventListener("abort", end);
        if (signal?.aborted) reject(signal.reason);
        else resolve();
      };
      this.#waiting.add(end);
      signal?.addEventListener("abort", end);
    });
  }
}
