import type pg from "pg";
import { LIMITS } from "../../limits/limits.js";
import type { Client } from "./client.js";
import { isAnswer, isReadOnly } from "./errors.js";
import type { Watchdog } from "./watchdog.js";

/** How long anything waits for a connection, here or in a pooler, in milliseconds. */
export const WAIT_TIME = LIMITS.writeWaitSeconds * 1000;

const settings = (scope: "session" | "local"): string =>
  [
    `set ${scope} lock_timeout = '${LIMITS.writeWaitSeconds}s'`,
    // A server that vanishes in the middle of a write must not hold its locks for long.
    `set ${scope} idle_in_transaction_session_timeout = '60s'`,
    `set ${scope} default_transaction_isolation = 'read committed'`,
    // Every query is written for an index. An import's rows have no statistics until it has ended,
    // and without them the planner would read the whole table for each batch.
    `set ${scope} enable_seqscan = off`,
    `set ${scope} random_page_cost = 1.1`,
    `set ${scope} jit = off`,
    `select set_config('synchronous_commit', 'on', ${scope === "local"}) where current_setting('synchronous_commit') = 'off'`,
  ].join("; ");

const BACKEND = "select pg_backend_pid() as pid";

/** PostgreSQL's text can't hold NUL, and no stored text does. */
const withoutNul = (value: unknown): unknown =>
  typeof value === "string"
    ? value.replaceAll("\0", "\ufffd")
    : Array.isArray(value)
      ? value.map(withoutNul)
      : value;

/**
 * A connection with our settings, and with the watchdog over every wait. Behind a pooler, the session
 * may be another client's after each transaction, so there the settings last for one transaction.
 */
export class Connection {
  isBroken = false;
  isReadOnly = false;
  #isPooled = true;
  /** The server's process, while we know which it is. */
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
    const backend = await this.#findBackend(BACKEND);
    // A pooler can't know the process at the login, and makes up a number.
    this.#isPooled = backend !== announced;
    if (this.#isPooled) return;
    this.#backend = backend;
    await this.query(settings("session"));
  }

  async begin(statement: string): Promise<void> {
    if (!this.#isPooled) await this.query(statement);
    else this.#backend = await this.#findBackend(`${statement}; ${settings("local")}; ${BACKEND}`);
  }

  query(text: string, values: readonly unknown[] = []): Promise<pg.QueryResult> {
    return this.#send({ text, values: values.map(withoutNul) });
  }

  async finish(statement: "commit" | "rollback"): Promise<pg.QueryResult | undefined> {
    // The server rolls back by itself, and a second error would hide the cause.
    if (this.isBroken && statement === "rollback") return undefined;
    try {
      return await this.query(statement);
    } finally {
      if (this.#isPooled) this.#backend = undefined;
    }
  }

  /** A query that is part of no transaction. */
  async queryAlone(text: string, values: readonly unknown[]): Promise<pg.QueryResult> {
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

  /** This is where a pooler makes us wait for one of its connections. */
  async #findBackend(text: string): Promise<number | undefined> {
    try {
      const results = await this.#send({ text, query_timeout: WAIT_TIME });
      return [results].flat().at(-1)?.rows[0]?.pid;
    } catch (error) {
      // A transaction may have begun.
      this.isBroken = true;
      throw error;
    }
  }

  async #send(query: pg.QueryConfig & { query_timeout?: number }): Promise<pg.QueryResult> {
    try {
      return await this.watchdog.watch(() => this.client.query(query), this.#backend);
    } catch (error) {
      this.isBroken ||= !isAnswer(error) || error.severity === "FATAL";
      if (isReadOnly(error)) await this.#leaveReadOnlyNode();
      throw error;
    }
  }

  async #leaveReadOnlyNode(): Promise<void> {
    this.isReadOnly = true;
    this.isBroken = true;
    // A pooler would hand its own connection to that node out again. Success is an error here.
    if (this.#isPooled)
      await this.query("rollback; select pg_terminate_backend(pg_backend_pid())").catch(() => {});
  }
}
