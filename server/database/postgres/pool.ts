import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { LIMITS } from "../../limits/limits.js";
import { StorageError } from "../errors.js";
import type { Budget } from "./budget.js";
import { Client } from "./client.js";
import { CONNECTION_WAIT_MS, Connection } from "./connection.js";
import { isTooManyConnections } from "./errors.js";
import { Watchdog } from "./watchdog.js";

const CONNECT_TIMEOUT_MS = 10_000;
const RECONNECT_DELAY_MS = 250;
const TICK_MS = 50;
/**
 * Only the last idle connection stays open for long, because another server may be waiting for a
 * free connection on the database.
 */
const [SPARE_IDLE_TIMEOUT_MS, LAST_IDLE_TIMEOUT_MS] = [2000, 60_000];

export type Purpose = "read" | "write";

interface Waiter {
  purpose: Purpose;
  since: number;
  resolve(connection: Connection): void;
  reject(error: unknown): void;
}

/**
 * A connection pool that hands the first available connection to a waiting caller. pg's own pool
 * ties each request to the connection that it opens for it, which a role's connection limit may
 * refuse and a full pooler may delay for minutes.
 */
export class Pool {
  readonly #config: pg.ClientConfig;
  readonly #budget: Budget;
  readonly #watchdog: Watchdog;
  readonly #lent = new Map<Connection, Purpose>();
  readonly #retired = new WeakSet<Connection>();
  readonly #closing = new Set<Promise<void>>();
  /** Idle connections and when they were last used, with the most recent at the end. */
  #idle: { connection: Connection; since: number }[] = [];
  #waiting: Waiter[] = [];
  #opening: Connection | undefined;
  #timer: NodeJS.Timeout | undefined;
  #onDrained: (() => void) | undefined;

  constructor(config: pg.ClientConfig, budget: Budget) {
    this.#budget = budget;
    this.#config = config;
    this.#watchdog = new Watchdog(config, this.#budget);
  }

  acquire(purpose: Purpose): Promise<Connection> {
    return new Promise((resolve, reject) => {
      if (this.#onDrained) return reject(new StorageError("The database is closed."));
      this.#waiting.push({ purpose, since: performance.now(), resolve, reject });
      this.#advance();
    });
  }

  release(connection: Connection): void {
    this.#lent.delete(connection);
    if (connection.isReadOnly) this.#retireAll();
    const isUnusable = connection.isBroken || this.#retired.has(connection);
    if (isUnusable || this.#budget.isClaimedAgainst(this)) this.#discard(connection);
    else this.#idle.push({ connection, since: performance.now() });
    this.#advance();
  }

  /** Closes the pool after all work that has already requested a connection has finished. */
  async close(): Promise<void> {
    await new Promise<void>((resolve) => {
      this.#onDrained = resolve;
      this.#advance();
    });
    this.#watchdog.close();
    if (this.#opening) {
      this.#opening.client.destroySocket();
      this.#discard(this.#opening);
    }
    await Promise.all(this.#closing);
  }

  get #size(): number {
    return this.#lent.size + this.#idle.length;
  }

  #advance(): void {
    this.#lend();
    this.#dropOverdueWaiters();
    if (this.#waiting.length > 0) void this.#openAnother();
    this.#closeIdle();
    if (this.#size + this.#waiting.length === 0) this.#onDrained?.();
    else {
      this.#timer ??= setTimeout(() => {
        this.#timer = undefined;
        this.#advance();
      }, TICK_MS);
    }
  }

  #lend(): void {
    for (let free = this.#idle.at(-1); free; free = this.#idle.at(-1)) {
      // Writes can wait a long time for a lock, so they leave one connection free for reads.
      const writes = [...this.#lent.values()].filter((purpose) => purpose === "write").length;
      const mayWrite = writes === 0 || writes < this.#size - 1;
      const waiter = this.#waiting.find(({ purpose }) => purpose === "read" || mayWrite);
      if (!waiter) return;
      this.#waiting.splice(this.#waiting.indexOf(waiter), 1);
      this.#idle.pop();
      this.#lent.set(free.connection, waiter.purpose);
      waiter.resolve(free.connection);
    }
  }

  #dropOverdueWaiters(): void {
    while (this.#waiting[0] && performance.now() - this.#waiting[0].since > CONNECTION_WAIT_MS) {
      const message = `No connection to the database was free for ${LIMITS.writeWaitSeconds} seconds. Nothing was changed.`;
      this.#waiting.shift()?.reject(new StorageError(message));
    }
  }

  async #openAnother(): Promise<void> {
    if (this.#opening) return;
    const slot = this.#budget.takeForWork(this);
    if (!slot) {
      if (this.#needsAnother()) this.#budget.claim(this);
      return;
    }
    try {
      const client = Client.create(slot, {
        ...this.#config,
        connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      });
      const connection = new Connection(client, this.#watchdog);
      this.#opening = connection;
      await connection.open();
      client.on("error", () => this.#retire(connection));
      this.#idle.push({ connection, since: performance.now() });
    } catch (error) {
      if (this.#opening) this.#discard(this.#opening);
      if (this.#size === 0 && !isTooManyConnections(error)) {
        for (const waiter of this.#waiting.splice(0)) waiter.reject(error);
      } else await sleep(RECONNECT_DELAY_MS);
    }
    this.#opening = undefined;
    this.#advance();
  }

  /**
   * Whether the pool is stuck without another connection: it has none, or a write holds the only
   * one and may itself be waiting for a read.
   */
  #needsAnother(): boolean {
    const isWriting = [...this.#lent.values()].includes("write");
    const hasRead = this.#waiting.some(({ purpose }) => purpose === "read");
    return this.#size === 0 || (this.#size === 1 && isWriting && hasRead);
  }

  #closeIdle(): void {
    const isDone = this.#onDrained && this.#waiting.length === 0;
    for (const { connection, since } of this.#idle) {
      const limit = this.#size > 1 ? SPARE_IDLE_TIMEOUT_MS : LAST_IDLE_TIMEOUT_MS;
      if (isDone || performance.now() - since > limit || this.#budget.isClaimedAgainst(this))
        this.#retire(connection);
    }
  }

  /** Retires every connection, because after a failover they all lead to the old primary. */
  #retireAll(): void {
    const idle = this.#idle.map(({ connection }) => connection);
    for (const connection of [...idle, ...this.#lent.keys()]) this.#retire(connection);
  }

  /** Closes a connection, either now or, if it is in use, when it is released. */
  #retire(connection: Connection): void {
    this.#retired.add(connection);
    this.#idle = this.#idle.filter((idle) => idle.connection !== connection);
    if (!this.#lent.has(connection)) this.#discard(connection);
  }

  #discard({ client }: Connection): void {
    const closing = client.close();
    this.#closing.add(closing);
    void closing.then(() => this.#closing.delete(closing));
  }
}
