import { LRUCache } from "lru-cache";
import { RateLimitError } from "../errors/errors.js";
import { RATE_LIMITS, type RateLimit, type RateLimitName } from "./limits.js";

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

/** The error for a request that a rate limit refuses for `seconds` more. */
export function rateLimitError(name: RateLimitName, seconds: number): RateLimitError {
  const { max, minutes, what, reason }: RateLimit = RATE_LIMITS[name];
  const wait = Math.ceil(seconds / 60);
  const why = reason
    ? { code: reason, values: { most: max, periodMinutes: minutes, wait } }
    : `Too many ${what}: the limit is ${max} in ${minutes} minutes. Try again in ${wait} min.`;
  return new RateLimitError(why, seconds, name);
}

const REFUSAL_WINDOW_MS = 3_600_000;

/** Adds to a limit's count of refused requests, which /admin shows. Returns the count. */
export const countRefusals = async (
  counters: Counters,
  name: string,
  more: number,
): Promise<number> =>
  (await counters.add(`refused by ${name}`, more, more ? Date.now() + REFUSAL_WINDOW_MS : 0)).count;

/** Enforces one row of `RATE_LIMITS`, with a separate count for each key. */
export class RateLimiter {
  constructor(
    readonly counters: Counters,
    readonly name: RateLimitName,
  ) {}

  #add(key: string, amount: number): Promise<Counter> {
    const endsAt = Date.now() + RATE_LIMITS[this.name].minutes * 60_000;
    return this.counters.add(`${this.name} ${key}`, amount, endsAt);
  }

  /** Counting comes before checking, so that two servers can't both take the last use. */
  async #secondsToWait(key: string): Promise<number> {
    const { count, endsAt } = await this.#add(key, 1);
    if (count <= RATE_LIMITS[this.name].max) return 0;
    await this.refund(key);
    return Math.max(1, Math.ceil((endsAt - Date.now()) / 1000));
  }

  /** Counts one use, or returns false if none is left. */
  async tryTake(key: string): Promise<boolean> {
    return (await this.#secondsToWait(key)) === 0;
  }

  /** Counts one use, or throws if none is left. */
  async take(key: string): Promise<void> {
    const seconds = await this.#secondsToWait(key);
    if (seconds > 0) throw rateLimitError(this.name, seconds);
  }

  async refund(key: string): Promise<void> {
    await this.#add(key, -1);
  }

  reset(key: string): Promise<void> {
    return this.counters.clear(`${this.name} ${key}`);
  }
}
