import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import type { Budget } from "./budget.js";
import { Client } from "./client.js";
import { isServerError } from "./errors.js";

/** How long an operation may wait before the server is probed, and the timeout of that probe. */
const [PROBE_AFTER_MS, PROBE_TIMEOUT_MS] = [500, 2000];

/**
 * An operation fails once its backend is idle for this many consecutive probes. One is not enough,
 * because the response may still be in transit.
 */
const MAX_IDLE_PROBES = 3;

interface Waiter {
  since: number;
  /** Process id of the PostgreSQL backend that runs the operation. */
  backend: number | undefined;
  idleProbes: number;
  reject(error: Error): void;
}

/**
 * Returns the process ids of the busy backends. Returns undefined if the login succeeds but the
 * query fails, as happens when a pooler has no free connection.
 */
async function busyBackends(probe: Client): Promise<number[] | undefined> {
  try {
    await probe.connect();
    return await probe.query("select pid from pg_stat_activity where state not like 'idle%'").then(
      ({ rows }) => rows.map(({ pid }) => pid),
      () => undefined,
    );
  } finally {
    await probe.close();
  }
}

/**
 * Detects a frozen server or a lost connection. Neither produces an error, and a timeout can't
 * distinguish them from a slow query or a lock wait. Instead, the watchdog opens a new connection
 * and checks whether the server is still working on each pending operation.
 */
export class Watchdog {
  readonly #config: pg.ClientConfig;
  readonly #budget: Budget;
  readonly #waiting = new Set<Waiter>();
  #responses = 0;
  #isUnreachable = false;
  #isWatching = false;
  #isClosed = false;

  constructor(config: pg.ClientConfig, budget: Budget) {
    this.#config = {
      ...config,
      connectionTimeoutMillis: PROBE_TIMEOUT_MS,
      query_timeout: PROBE_TIMEOUT_MS,
    };
    this.#budget = budget;
  }

  /**
   * Runs an operation under the watchdog. Rejects immediately while the server is known to be
   * unreachable.
   */
  watch<T>(start: () => Promise<T>, backend?: number): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.#isUnreachable) return reject(new Error("no answer"));
      const waiter = { since: performance.now(), backend, idleProbes: 0, reject };
      this.#waiting.add(waiter);
      start()
        .then((result) => {
          this.#responses++;
          resolve(result);
        }, reject)
        .finally(() => this.#waiting.delete(waiter));
      if (!this.#isWatching) void this.#monitor();
    });
  }

  close(): void {
    this.#isClosed = true;
  }

  async #monitor(): Promise<void> {
    this.#isWatching = true;
    while (!this.#isClosed && (this.#isUnreachable || this.#waiting.size > 0)) {
      await sleep(PROBE_AFTER_MS, undefined, { ref: false });
      const overdue = [...this.#waiting].filter(
        ({ since }) => performance.now() - since >= PROBE_AFTER_MS,
      );
      if (this.#isUnreachable || overdue.length > 0) await this.#probe(overdue);
    }
    this.#isWatching = false;
  }

  async #probe(overdue: Waiter[]): Promise<void> {
    const slot = this.#budget.takeForProbe();
    if (!slot) return;
    const responses = this.#responses;
    try {
      const busy = await busyBackends(Client.create(slot, this.#config));
      for (const waiter of overdue)
        waiter.idleProbes =
          busy && waiter.backend && !busy.includes(waiter.backend) ? waiter.idleProbes + 1 : 0;
      this.#isUnreachable = false;
    } catch (error) {
      // The server is still reachable if it sent an error, such as "too many connections", or
      // responded to another query in the meantime.
      this.#isUnreachable = !isServerError(error) && this.#responses === responses;
    }
    for (const waiter of this.#waiting) {
      if (!this.#isUnreachable && waiter.idleProbes < MAX_IDLE_PROBES) continue;
      this.#waiting.delete(waiter);
      waiter.reject(new Error("no answer"));
    }
  }
}
