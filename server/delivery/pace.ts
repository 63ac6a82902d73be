import { setTimeout as sleep } from "node:timers/promises";

/** While mail is waiting for a send slot, the outbox is read again at least this often. */
export const LOOK_AHEAD_MS = 2000;
/**
 * How many urgent mails may be sent ahead of their slots. Alerts then wait longer to make up for
 * it.
 */
const MAX_BORROWED_SLOTS = 10;

/**
 * Spaces mails evenly, one per `interval`, to stay within the operator's rate limit. Times are in
 * milliseconds.
 */
export class Pace {
  constructor(
    readonly interval: number,
    public nextSlot: number,
  ) {
    // The stored slot may have been computed at a slower rate, so cap it.
    this.nextSlot = Math.min(nextSlot, Date.now() + (MAX_BORROWED_SLOTS + 1) * interval);
  }

  #wait(isUrgent: boolean): number {
    return (
      Math.max(this.nextSlot - Date.now(), 0) - (isUrgent ? MAX_BORROWED_SLOTS * this.interval : 0)
    );
  }

  /** Returns how many mails can be sent within the next `LOOK_AHEAD_MS`. */
  room(isUrgent: boolean): number {
    if (!this.interval) return Number.POSITIVE_INFINITY;
    return Math.max(Math.ceil((LOOK_AHEAD_MS - this.#wait(isUrgent)) / this.interval), 0);
  }

  async waitForSlot(isUrgent: boolean): Promise<void> {
    const wait = this.#wait(isUrgent);
    this.nextSlot = Math.max(this.nextSlot, Date.now()) + this.interval;
    if (wait > 0) await sleep(wait);
  }
}
