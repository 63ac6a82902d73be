import { RateLimitError } from "../errors/errors.js";
import { LIMITS } from "../limits/limits.js";
import { type Counters, RateLimiter } from "../limits/rate-limiter.js";

const rateLimitersIn = (counters: Counters) => ({
  signUps: new RateLimiter(
    counters,
    LIMITS.signUpsPerHour,
    60,
    "sign-ups from this address",
    "too_many_sign_ups",
  ),
  byAccount: new RateLimiter(
    counters,
    LIMITS.failedLoginsPerAccount,
    15,
    "failed logins",
    "too_many_logins",
  ),
  byAddress: new RateLimiter(
    counters,
    LIMITS.failedLoginsPerAddress,
    15,
    "failed logins",
    "too_many_logins",
  ),
  mailsCaused: new RateLimiter(
    counters,
    LIMITS.mailsCausedPerHour,
    60,
    "mails asked for from this address",
    "too_many_mails_asked",
  ),
  confirmations: new RateLimiter(
    counters,
    LIMITS.mailsToOnePerHour,
    60,
    "confirmation mails",
    "too_many_confirmations",
  ),
  resets: new RateLimiter(
    counters,
    LIMITS.mailsToOnePerHour,
    60,
    "mails to this address",
    "too_many_resets",
  ),
  codes: new RateLimiter(counters, LIMITS.codesPerHour, 60, "codes", "too_many_codes"),
  webhookTests: new RateLimiter(
    counters,
    LIMITS.webhookTestsPerHour,
    60,
    "tests",
    "too_many_tests",
  ),
});

/** Counts by address, so that a stranger's guesses never lock the owner out. */
export class Throttle {
  readonly #limiters: ReturnType<typeof rateLimitersIn>;
  readonly #lastInLine = new Map<string, Promise<unknown>>();

  constructor(counters: Counters) {
    this.#limiters = rateLimitersIn(counters);
  }

  async signUp(address: string): Promise<void> {
    await this.#limiters.signUps.take(address);
  }

  async confirmation(address: string, email: string, userId?: number): Promise<void> {
    const { mailsCaused, confirmations } = this.#limiters;
    await mailsCaused.take(address);
    if (userId) await confirmations.take(`user ${userId}`);
    await confirmations.take(email);
  }

  async reset(address: string, email: string): Promise<void> {
    await this.#limiters.mailsCaused.take(address);
    await this.#limiters.resets.take(email);
  }

  async code(address: string, subject: string): Promise<void> {
    await this.#limiters.mailsCaused.take(address);
    await this.#limiters.codes.take(subject);
  }

  async webhookTest(userId: number): Promise<void> {
    await this.#limiters.webhookTests.take(`${userId}`);
  }

  /**
   * An attempt counts as failed until it has succeeded. An address's attempts run one at a time, or
   * a burst of good ones would reach the limit.
   */
  login<T>(
    address: string,
    login: string,
    attempt: () => Promise<T | undefined>,
  ): Promise<T | undefined> {
    const { byAddress, byAccount } = this.#limiters;
    const account = `${address} ${login}`;
    async function run(): Promise<T | undefined> {
      await byAddress.take(address);
      await byAccount.take(account).catch(async (error: unknown) => {
        if (error instanceof RateLimitError) await byAddress.giveBack(address);
        throw error;
      });
      const result = await attempt();
      if (result) await Promise.all([byAddress.giveBack(address), byAccount.restore(account)]);
      return result;
    }
    const turn = (this.#lastInLine.get(address) ?? Promise.resolve()).then(run, run);
    this.#lastInLine.set(address, turn);
    return turn.finally(() => {
      if (this.#lastInLine.get(address) === turn) this.#lastInLine.delete(address);
    });
  }
}
