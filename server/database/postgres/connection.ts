import type pg from "pg";
import { LIMITS } from "../../limits/limits.js";
import type { Client } from "./client.js";
import { isReadOnly, isServerError } from "./errors.js";
import type { Watchdog } from "./watchdog.js";

/** Maximum wait for a connection, in our own pool or in an external pooler. */
export const CONNECTION_WAIT_MS = LIMITS.writeWaitSeconds * 1000;

const settings = (scope: "session" | "local"): string =>
  [
    `set ${scope} lock_timeout = '${LIMITS.writeWaitSeconds}s'`,
    // A MovieList server that disappears in the middle of a write must not hold its locks for long.
    `set ${scope} idle_in_transaction_session_timeout = '60s'`,
    `set ${scope} default_transaction_isolation = 'read committed'`,
    // Every query is written to use an index. Imported rows have no statistics until the import
    // finishes, so the planner would otherwise scan the whole table for each batch.
    `set ${scope} enable_seqscan = off`,
    `set ${scope} random_page_cost = 1.1`,
    `set ${scope} jit = off`,
    `select set_config('synchronous_commit', 'on', ${scope === "local"}) where current_setting('synchronous_commit') = 'off'`,
  ].join("; ");

const SELECT_BACKEND_PID = "select pg_backend_pid() as pid";

/** Replaces NUL characters, which PostgreSQL rejects in text. No stored text contains one. */
const withoutNul = (value: unknown): unknown =>
  typeof value === "string"
    ? value.replaceAll("\0", "\ufffd")
    : Array.isArray(value)
      ? value.map(withoutNul)
      : value;

/**
 * A connection that applies our settings and has the watchdog monitor every operation. Behind a
 * pooler, the session may go to another client after each transaction, so the settings are applied
 * per transaction instead of per session.
 */
export class Connection {
  isBroken = false;
  isReadOnly = false;
  #isPooled = true;
  /**
   * Process id of the PostgreSQL backend. Behind a pooler, it is known only during a transaction.
   */
  #backend: number | undefined;

  constructor(
    readonly client: Client,
    readonly watchdog: Watchdog,
  ) {}

  async open(): Promise<void> {
    let announced: number | undefined;
    this.client.connection.once("backendKeyData", ({ processID }) => {
      announced = processID;
    });
    await this.watchdog.watch(() => this.client.connect());
    const backend = await this.#findBackend(SELECT_BACKEND_PID);
    // A pooler doesn't know the backend at login, so the process id that it announces is made up.
    this.#isPooled = backend !== announced;
    if (this.#isPooled) return;
    this.#backend = backend;
    await this.query(settings("session"));
  }

  async begin(statement: string): Promise<void> {
    if (!this.#isPooled) await this.query(statement);
    else
      this.#backend = await this.#findBackend(
        `${statement}; ${settings("local")}; ${SELECT_BACKEND_PID}`,
      );
  }

  query(text: string, values: readonly unknown[] = []): Promise<pg.QueryResult> {
    return this.#send({ text, values: values.map(withoutNul) });
  }

  async finish(statement: "commit" | "rollback"): Promise<pg.QueryResult | undefined> {
    // PostgreSQL rolls back a broken connection by itself, and a second error would mask the first.
    if (this.isBroken && statement === "rollback") return undefined;
    try {
      return await this.query(statement);
    } finally {
      if (this.#isPooled) this.#backend = undefined;
    }
  }

  /**
   * Runs a query outside any transaction. Behind a pooler, the query gets its own transaction so
   * that our settings apply.
   */
  async queryStandalone(text: string, values: readonly unknown[]): Promise<pg.QueryResult> {
    if (!this.#isPooled) return this.query(text, values);
    try {
      await this.begin("start transaction isolation level read committed");
      const result = await this.query(text, values);
      await this.finish("commit");
      return result;
    } catch (error) {
      await this.finish("rollback");
      throw error;
    }
  }

  /**
   * Runs SQL whose last statement selects the backend's process id, and returns that id. It has a
   * timeout because this is when a pooler makes us wait for a free connection.
   */
  async #findBackend(text: string): Promise<number | undefined> {
    try {
      const { rows } = await this.#send({ text, query_timeout: CONNECTION_WAIT_MS });
      return rows[0]?.pid;
    } catch (error) {
      // A transaction may have been left open, so the connection can't be reused.
      this.isBroken = true;
      throw error;
    }
  }

  /** Sends a query. If it has several statements, the result is the last one's. */
  async #send(query: pg.QueryConfig & { query_timeout?: number }): Promise<pg.QueryResult> {
    try {
      const result = await this.watchdog.watch(() => this.client.query(query), this.#backend);
      return Array.isArray(result) ? result.at(-1) : result;
    } catch (error) {
      this.isBroken ||= !isServerError(error) || error.severity === "FATAL";
      if (isReadOnly(error)) await this.#leaveReadOnlyNode();
      throw error;
    }
  }

  async #leaveReadOnlyNode(): Promise<void> {
    this.isReadOnly = true;
    this.isBroken = true;
    // Terminate the backend, or the pooler would reuse its connection to the read-only node. The
    // query reports an error when it succeeds.
    if (this.#isPooled)
      await this.query("rollback; select pg_terminate_backend(pg_backend_pid())").catch(() => {});
  }
}
