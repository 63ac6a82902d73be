import { LRUCache } from "lru-cache";
import { RateLimitError } from "../errors/errors.js";
import { because, type ReasonCode } from "../errors/reason.js";

export interface Counter {
  count: number;
  endsAt: number;
}

export interface Counters {
  /** Adds to a key's running counter, or starts one that ends at `endsAt`. Gives the result. */
  add(key: string, amount: number, endsAt: number): Promise<Counter>;
  clear(key: string): Promise<void>;
}

/** For one process alone. */
export class MemoryCounters implements Counters {
  readonly #counters = new LRUCache<string, Counter>({ max: 100_000 });

  async add(key: string, amount: number, endsAt: number): Promise<Counter> {
    const kept = this.#counters.get(key);
    const running = kept && kept.endsAt > Date.now() ? kept : { count: 0, endsAt };
    const counter = { ...running, count: Math.max(0, running.count + amount) };
    this.#counters.set(key, counter);
    return counter;
  }

  async clear(key: string): Promise<void> {
    this.#counters.delete(key);
  }
}

/** So many uses for each key in so many minutes. */
export class RateLimiter {
  constructor(
    readonly counters: Counters,
    readonly most: number,
    readonly minutes: number,
    readonly what: string,
    /** For a limit that a page can meet. */
    readonly code?: Extract<ReasonCode, `too_many_${string}`>,
  ) {}

  #add(key: string, amount: number): Promise<Counter> {
    return this.counters.add(`${this.what} ${key}`, amount, Date.now() + this.minutes * 60_000);
  }

  /** Counts first and then looks, so that two servers can't both take the last one. */
  async take(key: string): Promise<void> {
    const { count, endsAt } = await this.#add(key, 1);
    if (count <= this.most) return;
    await this.giveBack(key);
    const seconds = Math.ceil((endsAt - Date.now()) / 1000);
    const { what, most, minutes, code } = this;
    const wait = Math.ceil(seconds / 60);
    const why = code
      ? because(code, { most, minutes, wait })
      : `Too many ${what}: the limit is ${most} in ${minutes} minutes. Try again in ${wait} min.`;
    throw new RateLimitError(why, seconds);
  }

  async giveBack(key: string): Promise<void> {
    await this.#add(key, -1);
  }

  restore(key: string): Promise<void> {
    return this.counters.clear(`${this.what} ${key}`);
  }
}
