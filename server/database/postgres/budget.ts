import { setTimeout as sleep } from "node:timers/promises";
import { Semaphore } from "../../background/tasks.js";
import { UserFacingError } from "../../errors/errors.js";

/**
 * The minimum is 2 because `copy` opens two databases, and a server lends one connection to its
 * import worker.
 */
const [MIN_POOL_SIZE, DEFAULT_POOL_SIZE, MAX_POOL_SIZE] = [2, 10, 1000];

/** How long a claim lasts. A caller that still needs a slot renews its claim before it expires. */
const CLAIM_DURATION_MS = 200;

/**
 * Appended to the connection URL of a worker that borrows a slot from its parent process. pg
 * ignores the parameter.
 */
const BORROWED = "movielist_borrowed=1";

/** The right to hold one connection open. Call it to release the slot. */
export type Slot = () => void;

/** Limits the number of open connections. Several pools can share one budget. */
export class Budget {
  #taken = 0;
  #claim: { by: object; until: number } | undefined;

  constructor(readonly size: number) {}

  /**
   * Takes a slot if one is free. Reserves the last slot for the watchdog, unless the budget has the
   * minimum size.
   */
  takeForWork(taker: object): Slot | undefined {
    if (this.isClaimedAgainst(taker)) return undefined;
    const slot = this.#take(this.size > MIN_POOL_SIZE ? this.size - 1 : this.size);
    if (slot) this.#claim = undefined;
    return slot;
  }

  takeForProbe(): Slot | undefined {
    return this.#take(this.size);
  }

  /** Asks the other holders to close a connection and leave its slot free for `by`. */
  claim(by: object): void {
    if (!this.isClaimedAgainst(by))
      this.#claim = { by, until: performance.now() + CLAIM_DURATION_MS };
  }

  isClaimedAgainst(holder: object): boolean {
    return !!this.#claim && this.#claim.by !== holder && this.#claim.until > performance.now();
  }

  #take(max: number): Slot | undefined {
    if (this.#taken >= max) return undefined;
    this.#taken++;
    return () => void this.#taken--;
  }
}

function configuredSize(): number {
  const text = process.env.MOVIELIST_DB_POOL || String(DEFAULT_POOL_SIZE);
  const size = /^\d+$/.test(text) ? Number(text) : Number.NaN;
  if (size >= MIN_POOL_SIZE && size <= MAX_POOL_SIZE) return size;
  throw new UserFacingError(
    `MOVIELIST_DB_POOL takes a number from ${MIN_POOL_SIZE} to ${MAX_POOL_SIZE}, not "${text}".`,
  );
}

let processBudget: Budget | undefined;

export function budgetFor(url: string): Budget {
  processBudget ??= new Budget(url.endsWith(BORROWED) ? 1 : configuredSize());
  return processBudget;
}

/** Only one slot is lent at a time, so that the server always keeps a connection. */
const loans = new Semaphore(1);

/**
 * Reserves a slot while `work` runs a worker process. `work` receives the connection URL that the
 * worker should open.
 */
export function lendSlot<T>(location: string, work: (location: string) => Promise<T>): Promise<T> {
  const budget = budgetFor(location);
  return loans.run(async () => {
    let slot = budget.takeForWork(loans);
    for (; !slot; slot = budget.takeForWork(loans)) {
      budget.claim(loans);
      await sleep(CLAIM_DURATION_MS / 10);
    }
    return work(`${location}${location.includes("?") ? "&" : "?"}${BORROWED}`).finally(slot);
  });
}
