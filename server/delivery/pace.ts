// Keeps mail to the operator's MAIL_RATE, and divides that rate so that no kind can starve another.
import type { QueuedMessage } from "./outbox.js";
import { PRIORITY } from "./outbox.js";

export type Share = "access" | "requests" | "news";

/**
 * `fraction` is the part of the rate that is reserved, and `burst` the number of mails that may go
 * at once after a quiet spell. A share that `borrows` may also use the turns that others leave.
 *
 * Anyone can cause a confirmation or a reminder and time it. If those could borrow, their delay
 * would reveal whether a code was really sent, and so whether an address has an account.
 */
const SHARES = {
  access: { fraction: 0.25, burst: 10, borrows: true },
  requests: { fraction: 0.5, burst: 10, borrows: false },
  news: { fraction: 0.25, burst: 1, borrows: true },
} satisfies Record<Share, object>;

/** A network that has asked for more mails than this may use only half of a burst. */
const MAX_ORDINARY_RANK = 3;

/** How many turns the shares together can run ahead of the rate. */
const MAX_TURNS_AHEAD = 24;

/** The time of the next turn in each share and in the whole rate, in epoch milliseconds. */
export type Turns = Record<Share | "all", number>;

export const shareOf = ({ priority }: Pick<QueuedMessage, "priority">): Share =>
  priority === PRIORITY.access ? "access" : priority === PRIORITY.news ? "news" : "requests";

export class Pace {
  constructor(
    /** Milliseconds between two mails at the full rate, or 0 for no limit. */
    readonly interval: number,
    readonly turns: Turns,
  ) {
    // The stored turns may date from a slower rate.
    turns.all = Math.min(turns.all, Date.now() + MAX_TURNS_AHEAD * interval);
    for (const share of ["access", "requests", "news"] as const)
      turns[share] = Math.min(turns[share], Date.now() + SHARES[share].burst * this.#step(share));
  }

  #step(name: keyof Turns): number {
    return name === "all" ? this.interval : this.interval / SHARES[name].fraction;
  }

  #ownDelay(share: Share, rank = 0): number {
    const burst = Math.ceil(SHARES[share].burst / (rank > MAX_ORDINARY_RANK ? 2 : 1));
    return this.turns[share] - (burst - 1) * this.#step(share) - Date.now();
  }

  /** Milliseconds until a mail of this share may be sent. */
  delay(share: Share, rank = 0): number {
    const spareDelay = SHARES[share].borrows
      ? this.turns.all - Date.now()
      : Number.POSITIVE_INFINITY;
    return Math.max(0, Math.min(this.#ownDelay(share, rank), spareDelay));
  }

  /** Charges one turn. Returns a function that refunds it, for a mail that was not sent. */
  take(share: Share): () => void {
    const isBorrowed = SHARES[share].borrows && this.#ownDelay(share) > 0;
    const charged: (keyof Turns)[] = isBorrowed ? ["all"] : ["all", share];
    for (const name of charged)
      this.turns[name] = Math.max(this.turns[name], Date.now()) + this.#step(name);
    return () => {
      for (const name of charged) this.turns[name] -= this.#step(name);
    };
  }
}
