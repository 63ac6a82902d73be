import { getEnvironmentData, setEnvironmentData, threadId } from "node:worker_threads";
import { UserFacingError } from "../../errors.js";

// MOVIELIST_DB_POOL holds for a whole process, so its threads count in memory that they share.

/** Two, since a copy has two databases, and a write may read beside its transaction. */
const [FEWEST, USUAL, MOST] = [2, 10, 1000];

/** Milliseconds. A pool that still needs a place asks again before they are over. */
const CLAIM_TIME = 200n;

const SHARED_KEY = "movielist connections";
const FREE = 0;
const [LAST_ID, CLAIMANT, CLAIM_END] = [0, 1, 2];

interface Shared {
  /** One for each connection that may be open, with the mark of the thread that has it. */
  places: Int32Array;
  claims: BigInt64Array;
}

const markOf = (thread: number): number => thread + 1;
const clock = (): bigint => process.hrtime.bigint() / 1_000_000n;

function configuredSize(): number {
  const text = process.env.MOVIELIST_DB_POOL || String(USUAL);
  const size = /^\d+$/.test(text) ? Number(text) : Number.NaN;
  if (size >= FEWEST && size <= MOST) return size;
  throw new UserFacingError(
    `MOVIELIST_DB_POOL takes a number from ${FEWEST} to ${MOST}, not "${text}".`,
  );
}

const isShared = (data: unknown): data is Shared =>
  typeof data === "object" && data !== null && "places" in data;

function sharedMemory(): Shared {
  const inherited = getEnvironmentData(SHARED_KEY);
  if (isShared(inherited)) return inherited;
  const places = new Int32Array(
    new SharedArrayBuffer(configuredSize() * Int32Array.BYTES_PER_ELEMENT),
  );
  const claims = new BigInt64Array(new SharedArrayBuffer(3 * BigInt64Array.BYTES_PER_ELEMENT));
  setEnvironmentData(SHARED_KEY, { places, claims });
  // A thread that runs out of memory gives nothing back by itself.
  process.on("worker", (worker) => {
    const mark = markOf(worker.threadId);
    worker.once("exit", () => {
      for (const index of places.keys()) Atomics.compareExchange(places, index, mark, FREE);
    });
  });
  return { places, claims };
}

/** Gives a place back. */
export type Place = () => void;

/** One pool's access to the connections that the process may open. */
export class Budget {
  readonly #shared = sharedMemory();
  readonly #id = Atomics.add(this.#shared.claims, LAST_ID, 1n) + 1n;

  /** Leaves one place to the watchdog, where one can be spared. */
  takeForWork(): Place | undefined {
    if (this.isClaimedByAnother()) return undefined;
    const place = this.#take(Math.max(this.#shared.places.length - 1, FEWEST));
    if (place) Atomics.compareExchange(this.#shared.claims, CLAIMANT, this.#id, 0n);
    return place;
  }

  takeForProbe(): Place | undefined {
    return this.#take(this.#shared.places.length);
  }

  /** Asks the process's other pools to close a connection, and to leave its place to this one. */
  claim(): void {
    if (this.isClaimedByAnother()) return;
    Atomics.store(this.#shared.claims, CLAIMANT, this.#id);
    Atomics.store(this.#shared.claims, CLAIM_END, clock() + CLAIM_TIME);
  }

  isClaimedByAnother(): boolean {
    const { claims } = this.#shared;
    const claimant = Atomics.load(claims, CLAIMANT);
    return claimant !== 0n && claimant !== this.#id && Atomics.load(claims, CLAIM_END) > clock();
  }

  #take(among: number): Place | undefined {
    const { places } = this.#shared;
    for (let index = among - 1; index >= 0; index--) {
      if (Atomics.compareExchange(places, index, FREE, markOf(threadId)) === FREE)
        return () => void Atomics.store(places, index, FREE);
    }
    return undefined;
  }
}
