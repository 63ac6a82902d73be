import type { Database } from "../database/database.js";
import { logError } from "../errors/log.js";
import type { RateLimitName } from "../limits/limits.js";
import { MemoryCounters, RateLimiter } from "../limits/rate-limiter.js";
import type { TmdbClient } from "./client.js";
import { GuestFilms, type GuestLookup } from "./guest-films.js";
import { MAX_LOOKUP_MS, ResponseCache } from "./response-cache.js";
import { type Source, withSettings } from "./source.js";

/** Allows for a search and then a request for the film's details. */
const MAX_GUEST_FILM_MS = 2 * MAX_LOOKUP_MS;

const inMemory = (name: RateLimitName) => new RateLimiter(new MemoryCounters(), name);

/**
 * TMDB lookups on behalf of visitors. Guests have a separate cache and rate limits, so they can't
 * use up the users' share.
 */
export class Lookups {
  readonly guestFilms = new GuestFilms();
  readonly #unfinished = new Set<Promise<unknown>>();
  readonly #database: Database;
  readonly #userCache: ResponseCache;
  readonly #guestCache: ResponseCache;
  readonly #perUser = inMemory("lookupsPerUser");
  readonly #perIp = inMemory("guestLookupsPerIp");
  readonly #perRequester = inMemory("reminderLookups");
  readonly #allGuests = inMemory("guestLookups");
  #isFinishing = false;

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
    const tmdb = this.#guestCache.within(timeout, () => this.#countGuestLookup(ip));
    return withSettings(this.#database.read, tmdb);
  }

  async #countGuestLookup(ip: string): Promise<void> {
    await this.#perIp.take(ip);
    await this.#allGuests.take("all").catch(async (error: unknown) => {
      await this.#perIp.refund(ip);
      throw error;
    });
  }

  /**
   * Brings a text's entry in `guestFilms` up to date. That counts as one lookup, although a title
   * takes several requests, so that a whole list fits in one visitor's allowance.
   */
  async refreshForGuest(
    ip: string,
    text: string,
    lookUp: (tmdb: Source) => Promise<GuestLookup>,
  ): Promise<void> {
    if (this.#isFinishing) return;
    await this.guestFilms.refresh(text, async () => {
      await this.#countGuestLookup(ip);
      const tmdb = this.#guestCache.within(MAX_GUEST_FILM_MS, async () => {});
      try {
        return await lookUp(await withSettings(this.#database.read, tmdb));
      } catch (error) {
        // Without the refund, a popular post's retries during an outage would use up the allowance.
        await Promise.all([this.#perIp.refund(ip), this.#allGuests.refund("all")]);
        throw error;
      }
    });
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
    this.#isFinishing = true;
    await Promise.all(this.#unfinished);
  }
}
