import { setTimeout as sleep } from "node:timers/promises";
import { UserFacingError } from "../../errors/errors.js";
import { Semaphore } from "../../util/background.js";

/** Two, since a copy has two databases, and a server runs beside its import. */
const [FEWEST, USUAL, MOST] = [2, 10, 1000];

/** Milliseconds. Whoever still needs a place asks again before they are over. */
const CLAIM_TIME = 200;

/** Ends the address of a child process that has one of its parent's places. pg ignores it. */
const BORROWED = "movielist_borrowed=1";

/** Gives a place back. */
export type Place = () => void;

/** The connections that may be open at once, which several pools can share. */
export class Budget {
  #taken = 0;
  #claim: { by: object; until: number } | undefined;

  constructor(readonly size: number) {}

  /** Leaves one place to the watchdog, where one can be spared. */
  takeForWork(taker: object): Place | undefined {
    if (this.isClaimedAgainst(taker)) return undefined;
    const place = this.#take(this.size > FEWEST ? this.size - 1 : this.size);
    if (place) this.#claim = undefined;
    return place;
  }

  takeForProbe(): Place | undefined {
    return this.#take(this.size);
  }

  /** Asks the others to close a connection, and to leave its place free. */
  claim(by: object): void {
    if (!this.isClaimedAgainst(by)) this.#claim = { by, until: performance.now() + CLAIM_TIME };
  }

  isClaimedAgainst(holder: object): boolean {
    return !!this.#claim && this.#claim.by !== holder && this.#claim.until > performance.now();
  }

  #take(most: number): Place | undefined {
    if (this.#taken >= most) return undefined;
    this.#taken++;
    return () => void this.#taken--;
  }
}

function configuredSize(): number {
  const text = process.env.MOVIELIST_DB_POOL || String(USUAL);
  const size = /^\d+$/.test(text) ? Number(text) : Number.NaN;
  if (size >= FEWEST && size <= MOST) return size;
  throw new UserFacingError(
    `MOVIELIST_DB_POOL takes a number from ${FEWEST} to ${MOST}, not "${text}".`,
  );
}

let processBudget: Budget | undefined;

export function budgetFor(address: string): Budget {
  processBudget ??= new Budget(address.endsWith(BORROWED) ? 1 : configuredSize());
  return processBudget;
}

/** One at a time, so that the server always keeps a connection. */
const loans = new Semaphore(1);

/** Keeps a place free while `work` runs a child process, and gives the location for that to open. */
export function lendPlace<T>(location: string, work: (location: string) => Promise<T>): Promise<T> {
  const budget = budgetFor(location);
  return loans.run(async () => {
    let place = budget.takeForWork(loans);
    for (; !place; place = budget.takeForWork(loans)) {
      budget.claim(loans);
      await sleep(CLAIM_TIME / 10);
    }
    return work(`${location}${location.includes("?") ? "&" : "?"}${BORROWED}`).finally(place);
  });
}
