import { setTimeout as sleep } from "node:timers/promises";

/** The outbox is read again at least this often while mail waits for its turn. */
export const LOOK_AHEAD = 2000;
/** So many mails that someone is waiting for may go before their turn. The news makes up for it. */
const MOST_BORROWED = 10;

/** Spreads mails evenly, to keep to the operator's rate. Times are in milliseconds. */
export class Pace {
  constructor(
    readonly interval: number,
    public nextTurn: number,
  ) {
    // The turn may have been set at a slower rate.
    this.nextTurn = Math.min(nextTurn, Date.now() + (MOST_BORROWED + 1) * interval);
  }

  #wait(isUrgent: boolean): number {
    return Math.max(this.nextTurn - Date.now(), 0) - (isUrgent ? MOST_BORROWED * this.interval : 0);
  }

  /** How many mails' turns are about to come. */
  room(isUrgent: boolean): number {
    if (!this.interval) return Number.POSITIVE_INFINITY;
    return Math.max(Math.ceil((LOOK_AHEAD - this.#wait(isUrgent)) / this.interval), 0);
  }

  async takeTurn(isUrgent: boolean): Promise<void> {
    const wait = this.#wait(isUrgent);
    this.nextTurn = Math.max(this.nextTurn, Date.now()) + this.interval;
    if (wait > 0) await sleep(wait);
  }
}
