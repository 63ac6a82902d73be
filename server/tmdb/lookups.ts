import type { Database } from "../database/database.js";
import { logError } from "../errors/log.js";
import { RATE_LIMITS, type RateLimit } from "../limits/limits.js";
import { MemoryCounters, RateLimiter } from "../limits/rate-limiter.js";
import type { TmdbClient } from "./client.js";
import { MAX_LOOKUP_MS, ResponseCache } from "./response-cache.js";
import { type Source, withSettings } from "./source.js";

const inMemory = (limit: RateLimit) => new RateLimiter(new MemoryCounters(), limit);

/**
 * TMDB lookups on behalf of visitors. Guests have a separate cache and rate limits, so they can't
 * use up the users' share.
 */
export class Lookups {
  readonly #unfinished = new Set<Promise<unknown>>();
  readonly #database: Database;
  readonly #userCache: ResponseCache;
  readonly #guestCache: ResponseCache;
  readonly #perUser = inMemory(RATE_LIMITS.lookupsPerUser);
  readonly #perIp = inMemory(RATE_LIMITS.guestLookupsPerIp);
  readonly #allGuests = inMemory(RATE_LIMITS.guestLookups);

  constructor(database: Database, client: TmdbClient) {
    this.#database = database;
    this.#userCache = new ResponseCache(client, "visitor", 10);
    this.#guestCache = new ResponseCache(client, "following", 60);
  }

  /**
   * Returns a TMDB source for one request by a user. After `timeout` milliseconds, its calls fail
   * as if TMDB were unavailable.
   */
  async for(userId: number, timeout = MAX_LOOKUP_MS): Promise<Source> {
    const tmdb = this.#userCache.within(timeout, () => this.#perUser.take(`${userId}`));
    return { ...(await withSettings(this.#database.read, tmdb)), userId };
  }

  /** Like `for`, but for an anonymous request, which is rate-limited by IP address. */
  forGuest(ip: string, timeout: number): Promise<Source> {
    const tmdb = this.#guestCache.within(timeout, async () => {
      await this.#perIp.take(ip);
      await this.#allGuests.take("all").catch(async (error: unknown) => {
        await this.#perIp.refund(ip);
        throw error;
      });
    });
    return withSettings(this.#database.read, tmdb);
  }

  /** Lets work continue after the response has been sent. A failure is only logged. */
  later(work: Promise<unknown>): void {
    const running = work
      .catch((error: unknown) => logError("lookup", error))
      .finally(() => this.#unfinished.delete(running));
    this.#unfinished.add(running);
  }

  async finish(): Promise<void> {
    await Promise.all(this.#unfinished);
  }
}
