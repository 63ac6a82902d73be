import { LRUCache } from "lru-cache";
import { RateLimitError } from "../errors/errors.js";
import { because } from "../errors/reason.js";
import type { RateLimit } from "./limits.js";

export interface Counter {
  count: number;
  endsAt: number;
}

export interface Counters {
  /** Adds to a key's current counter, or starts one that expires at `endsAt`. Returns the new state. */
  add(key: string, amount: number, endsAt: number): Promise<Counter>;
  clear(key: string): Promise<void>;
}

/** In-memory counters, which are not shared with other processes. */
export class MemoryCounters implements Counters {
  // With `max`, the cache would allocate room for all its entries at once.
  readonly #counters = new LRUCache<string, Counter>({
    maxSize: 100_000,
    sizeCalculation: () => 1,
  });

  async add(key: string, amount: number, endsAt: number): Promise<Counter> {
    const stored = this.#counters.get(key);
    const active = stored && stored.endsAt > Date.now() ? stored : { count: 0, endsAt };
    const counter = { ...active, count: Math.max(0, active.count + amount) };
    this.#counters.set(key, counter);
    return counter;
  }

  async clear(key: string): Promise<void> {
    this.#counters.delete(key);
  }
}

/** Enforces one row of `RATE_LIMITS`, with a separate count for each key. */
export class RateLimiter {
  constructor(
    readonly counters: Counters,
    readonly limit: RateLimit,
  ) {}

  #add(key: string, amount: number): Promise<Counter> {
    const { what, minutes } = this.limit;
    return this.counters.add(`${what} ${key}`, amount, Date.now() + minutes * 60_000);
  }

  /** Counts one use, or throws. Counting comes before checking, so two servers can't both take the last use. */
  async take(key: string): Promise<void> {
    const { max, minutes, what, reason } = this.limit;
    const { count, endsAt } = await this.#add(key, 1);
    if (count <= max) return;
    await this.refund(key);
    const seconds = Math.ceil((endsAt - Date.now()) / 1000);
    const wait = Math.ceil(seconds / 60);
    const why = reason
      ? because(reason, { most: max, minutes, wait })
      : `Too many ${what}: the limit is ${max} in ${minutes} minutes. Try again in ${wait} min.`;
    throw new RateLimitError(why, seconds);
  }

  async refund(key: string): Promise<void> {
    await this.#add(key, -1);
  }

  reset(key: string): Promise<void> {
    return this.counters.clear(`${this.limit.what} ${key}`);
  }
}
