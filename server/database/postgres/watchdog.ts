import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import type { Budget } from "./budget.js";
import { Client } from "./client.js";
import { isAnswer } from "./errors.js";

/** How long something may wait before the server is asked about it, and how long that may take. */
const [PATIENCE, PROBE_TIME] = [500, 2000];

/** An answer may be on its way while the server is idle again, but not for this many probes. */
const IDLE_PROBES = 3;

interface Waiter {
  since: number;
  /** The server's process for its connection. */
  backend: number | undefined;
  idleProbes: number;
  reject(error: Error): void;
}

/** Gives undefined where only the login is answered, as it is by a pooler with no connection free. */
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
 * A frozen server or a lost connection refuses nothing, and a time limit can't tell either from a long
 * query or a wait for a lock. So a new connection asks whether the server is working on what waits.
 */
export class Watchdog {
  readonly #config: pg.ClientConfig;
  readonly #budget: Budget;
  readonly #waiting = new Set<Waiter>();
  #answers = 0;
  #isAway = false;
  #isWatching = false;
  #isClosed = false;

  constructor(config: pg.ClientConfig, budget: Budget) {
    this.#config = { ...config, connectionTimeoutMillis: PROBE_TIME, query_timeout: PROBE_TIME };
    this.#budget = budget;
  }

  /** Fails at once while the server is known to be away. */
  watch<T>(start: () => Promise<T>, backend?: number): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.#isAway) return reject(new Error("no answer"));
      const waiter = { since: performance.now(), backend, idleProbes: 0, reject };
      this.#waiting.add(waiter);
      start()
        .then((result) => {
          this.#answers++;
          resolve(result);
        }, reject)
        .finally(() => this.#waiting.delete(waiter));
      if (!this.#isWatching) void this.#keepWatch();
    });
  }

  close(): void {
    this.#isClosed = true;
  }

  async #keepWatch(): Promise<void> {
    this.#isWatching = true;
    while (!this.#isClosed && (this.#isAway || this.#waiting.size > 0)) {
      await sleep(PATIENCE, undefined, { ref: false });
      const overdue = [...this.#waiting].filter(
        ({ since }) => performance.now() - since >= PATIENCE,
      );
      if (this.#isAway || overdue.length > 0) await this.#lookInto(overdue);
    }
    this.#isWatching = false;
  }

  async #lookInto(overdue: Waiter[]): Promise<void> {
    const place = this.#budget.takeForProbe();
    if (!place) return;
    const answers = this.#answers;
    try {
      const busy = await busyBackends(Client.in(place, this.#config));
      for (const waiter of overdue)
        waiter.idleProbes =
          busy && waiter.backend && !busy.includes(waiter.backend) ? waiter.idleProbes + 1 : 0;
      this.#isAway = false;
    } catch (error) {
      // A refusal, such as for too many connections, is an answer too. So is one to another query.
      this.#isAway = !isAnswer(error) && this.#answers === answers;
    }
    for (const waiter of this.#waiting) {
      if (!this.#isAway && waiter.idleProbes < IDLE_PROBES) continue;
      this.#waiting.delete(waiter);
      waiter.reject(new Error("no answer"));
    }
  }
}
