import pg from "pg";
import type { Slot } from "./budget.js";

/** How long to wait for a graceful disconnect before destroying the socket. */
const CLOSE_TIMEOUT_MS = 1000;

/** Parses bigint columns as numbers. This is safe because ids and counts stay far below 2^53. */
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);

/** A pg client that holds a slot in the connection budget until its socket is closed. */
export class Client extends pg.Client {
  readonly #slot: Slot;
  #closing: Promise<void> | undefined;

  constructor(config: pg.ClientConfig, slot: Slot) {
    // Don't pass PostgreSQL settings here: PgBouncer rejects startup parameters that it doesn't
    // know.
    super({
      ...config,
      types,
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
      fallback_application_name: "movielist",
    });
    this.#slot = slot;
    // Safe to ignore, because any running query also rejects with the error.
    this.on("error", () => {});
  }

  /** Creates a client, and releases the slot if pg rejects the configuration. */
  static create(slot: Slot, config: pg.ClientConfig): Client {
    try {
      return new Client(config, slot);
    } catch (error) {
      slot();
      throw error;
    }
  }

  /** Destroys the socket, which fails every operation that is waiting on the connection. */
  destroySocket(): void {
    this.connection.stream.destroy();
  }

  close(): Promise<void> {
    this.#closing ??= this.#close();
    return this.#closing;
  }

  async #close(): Promise<void> {
    const timer = setTimeout(() => this.destroySocket(), CLOSE_TIMEOUT_MS);
    await this.end();
    clearTimeout(timer);
    this.#slot();
  }
}
