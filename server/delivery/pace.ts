import { setTimeout as sleep } from "node:timers/promises";

/** The outbox is read again at least this often while mail waits for its turn. */
export const LOOK_AHEAD_MS = 2000;
/** So many mails that someone is waiting for may go before their turn. The news makes up for it. */
const MAX_BORROWED_SLOTS = 10;

/** Spreads mails evenly, to keep to the operator's rate. Times are in milliseconds. */
export class Pace {
  constructor(
    readonly interval: number,
    public nextSlot: number,
  ) {
    // The turn may have been set at a slower rate.
    this.nextSlot = Math.min(nextSlot, Date.now() + (MAX_BORROWED_SLOTS + 1) * interval);
  }

  #wait(isUrgent: boolean): number {
    return (
      Math.max(this.nextSlot - Date.now(), 0) - (isUrgent ? MAX_BORROWED_SLOTS * this.interval : 0)
    );
  }

  /** How many mails' turns are about to come. */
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
