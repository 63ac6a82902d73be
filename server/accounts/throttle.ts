import { RateLimitError } from "../errors/errors.js";
import type { ClientOrigin } from "../http/origin.js";
import type { RateLimitName } from "../limits/limits.js";
import { type Counters, RateLimiter } from "../limits/rate-limiter.js";
import { isTagged, mailboxOf } from "./email-address.js";

/** The rate limits of accounts. Failed logins count per IP address, so a stranger can't lock the owner out. */
export class Throttle {
  readonly #lastAttemptByIp = new Map<string, Promise<unknown>>();

  constructor(private readonly counters: Counters) {}

  #limiter(name: RateLimitName): RateLimiter {
    return new RateLimiter(this.counters, name);
  }

  /**
   * Counts a request for a mail, and returns how many this network has made in the hour. The outbox
   * sends lower ranks first, so that under a `MAIL_RATE` one network can't keep others waiting.
   */
  async rank({ network }: ClientOrigin): Promise<number> {
    return (await this.counters.add(`mail requests ${network}`, 1, Date.now() + 3_600_000)).count;
  }

  async signUp(ip: string): Promise<void> {
    await this.#limiter("signUps").take(ip);
  }

  /** One network can't use up a mailbox's allowance, and "+tags" can't use up the plain address's. */
  async confirmation({ ip, network }: ClientOrigin, email: string, userId?: number): Promise<void> {
    const mailbox = mailboxOf(email);
    const confirmations = this.#limiter("confirmations");
    await this.#limiter("mailsPerIp").take(ip);
    if (userId) await confirmations.take(`user ${userId}`);
    await confirmations.take(`${isTagged(email) ? "tags" : network} ${mailbox}`);
    if (!isTagged(email)) await this.#limiter("confirmationsPerMailbox").take(mailbox);
  }

  /**
   * Returns whether to mail another reset link. The window is no longer than a link's lifetime, so
   * when strangers have used up an address's allowance, its owner already has a link that works.
   */
  async reset({ ip, network }: ClientOrigin, email: string): Promise<boolean> {
    await this.#limiter("mailsPerIp").take(`reset ${ip}`);
    await this.#limiter("resets").take(`${network} ${email}`);
    return this.#limiter("resetsPerAddress").tryTake(email);
  }

  /** A reset revokes the other links, so the address needs a new allowance. */
  async resetDone(email: string): Promise<void> {
    await this.#limiter("resetsPerAddress").reset(email);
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
