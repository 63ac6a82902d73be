import { RateLimitError } from "../errors/errors.js";
import { RATE_LIMITS } from "../limits/limits.js";
import { type Counters, RateLimiter } from "../limits/rate-limiter.js";

/** The rate limits of accounts. Failed logins count per IP address, so a stranger can't lock the owner out. */
export class Throttle {
  readonly #lastAttemptByIp = new Map<string, Promise<unknown>>();

  constructor(private readonly counters: Counters) {}

  #limiter(name: keyof typeof RATE_LIMITS): RateLimiter {
    return new RateLimiter(this.counters, RATE_LIMITS[name]);
  }

  async signUp(ip: string): Promise<void> {
    await this.#limiter("signUps").take(ip);
  }

  async confirmation(ip: string, email: string, userId?: number): Promise<void> {
    await this.#limiter("mailsPerIp").take(ip);
    if (userId) await this.#limiter("confirmations").take(`user ${userId}`);
    await this.#limiter("confirmations").take(email);
  }

  async reset(ip: string, email: string): Promise<void> {
    await this.#limiter("mailsPerIp").take(ip);
    await this.#limiter("resets").take(email);
  }

  async code(ip: string, subject: string): Promise<void> {
    await this.#limiter("mailsPerIp").take(ip);
    await this.#limiter("codes").take(subject);
  }

  async webhookTest(userId: number): Promise<void> {
    await this.#limiter("webhookTests").take(`${userId}`);
  }

  /**
   * Runs a login attempt under the limits on failed logins. An attempt counts as failed until it
   * succeeds, so attempts from one IP address run sequentially. Otherwise a burst of valid logins
   * would reach the limit.
   */
  login<T>(
    ip: string,
    login: string,
    attempt: () => Promise<T | undefined>,
  ): Promise<T | undefined> {
    const byIp = this.#limiter("failedLoginsPerIp");
    const byAccount = this.#limiter("failedLoginsPerAccount");
    const account = `${ip} ${login}`;
    async function run(): Promise<T | undefined> {
      await byIp.take(ip);
      await byAccount.take(account).catch(async (error: unknown) => {
        if (error instanceof RateLimitError) await byIp.refund(ip);
        throw error;
      });
      const result = await attempt();
      if (result) await Promise.all([byIp.refund(ip), byAccount.reset(account)]);
      return result;
    }
    const queued = (this.#lastAttemptByIp.get(ip) ?? Promise.resolve()).then(run, run);
    this.#lastAttemptByIp.set(ip, queued);
    return queued.finally(() => {
      if (this.#lastAttemptByIp.get(ip) === queued) this.#lastAttemptByIp.delete(ip);
    });
  }
}
