import type { Database } from "../database/database.js";
import { logError } from "../errors/log.js";
import type { RateLimitName } from "../limits/limits.js";
import { MemoryCounters, RateLimiter } from "../limits/rate-limiter.js";
import type { TmdbClient } from "./client.js";
import { MAX_LOOKUP_MS, ResponseCache } from "./response-cache.js";
import { type Source, withSettings } from "./source.js";

const inMemory = (name: RateLimitName) => new RateLimiter(new MemoryCounters(), name);

/**
 * TMDB lookups on behalf of visitors. Guests have a separate cache and rate limits, so they can't
 * use up the users' share.
 */
export class Lookups {
  readonly #unfinished = new Set<Promise<unknown>>();
  readonly #database: Database;
  readonly #userCache: ResponseCache;
  readonly #guestCache: ResponseCache;
  readonly #perUser = inMemory("lookupsPerUser");
  readonly #perIp = inMemory("guestLookupsPerIp");
  readonly #perRequester = inMemory("reminderLookups");
  readonly #allGuests = inMemory("guestLookups");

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

  /**
   * Like `for`, but for a reminder. Each `requester` has an allowance of their own and none is
   * shared, so that one person's unknown ids can't stop another's reminder.
   */
  forReminder(requester: string): Promise<Source> {
    const tmdb = this.#userCache.within(MAX_LOOKUP_MS, () => this.#perRequester.take(requester));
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
