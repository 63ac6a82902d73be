import pg from "pg";
import type { Place } from "./budget.js";

/** How long a server has to answer a goodbye, in milliseconds. */
const CLOSE_TIME = 1000;

/** Ids and counts are bigint, and all stay far below 2^53. */
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);

/** pg's client, which holds a place in the budget until its socket is closed. */
export class Client extends pg.Client {
  readonly #place: Place;
  #closing: Promise<void> | undefined;

  constructor(config: pg.ClientConfig, place: Place) {
    // No setting goes in here: PgBouncer refuses startup parameters that it does not know.
    super({
      ...config,
      types,
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
      fallback_application_name: "movielist",
    });
    this.#place = place;
    // A query that is under way gets the error too.
    this.on("error", () => {});
  }

  /** Gives the place back if the address is one that pg refuses. */
  static in(place: Place, config: pg.ClientConfig): Client {
    try {
      return new Client(config, place);
    } catch (error) {
      place();
      throw error;
    }
  }

  /** Fails whatever waits on the connection. */
  cut(): void {
    this.connection.stream.destroy();
  }

  close(): Promise<void> {
    this.#closing ??= this.#close();
    return this.#closing;
  }

  async #close(): Promise<void> {
    const timer = setTimeout(() => this.cut(), CLOSE_TIME);
    await this.end();
    clearTimeout(timer);
    this.#place();
  }
}
