import { UnavailableError } from "../errors/errors.js";
import { type Tmdb, TmdbError } from "./client.js";
import { filmPage } from "./shapes.js";

/** After so many failures in a row, TMDB is asked whether it is there at all. */
const FAILURES_PER_HEALTH_CHECK = 3;
/** So many mean that it is down, even if its lists still answer. */
const MAX_CONSECUTIVE_FAILURES = 30;
const MAX_REPORTED_FAILURES = 20;

/** Lets a run go on past what TMDB answers badly, until TMDB itself is down. */
export class Failures {
  readonly messages: string[] = [];
  isDown = false;
  readonly #tmdb: Tmdb;
  #consecutiveFailures = 0;
  #check: Promise<void> | undefined;

  constructor(tmdb: Tmdb) {
    this.#tmdb = tmdb;
  }

  /** Does the work, unless TMDB is down. A failure is noted under the film's or person's name. */
  async attempt(name: string | undefined, work: () => Promise<void>): Promise<void> {
    await this.#check;
    if (this.isDown) return;
    try {
      await work();
      this.#consecutiveFailures = 0;
    } catch (error) {
      if (!(error instanceof UnavailableError)) throw error;
      this.messages.push(name ? `"${name}": ${error.message}` : error.message);
      // Any other is our own database's.
      if (!(error instanceof TmdbError)) this.isDown = true;
      else if (!error.isPermanent) await this.#countFailure();
    }
  }

  async #countFailure(): Promise<void> {
    this.#consecutiveFailures++;
    if (this.#consecutiveFailures >= MAX_CONSECUTIVE_FAILURES) this.isDown = true;
    if (this.isDown || this.#consecutiveFailures % FAILURES_PER_HEALTH_CHECK !== 0) return;
    this.#check ??= this.#checkTmdb().finally(() => {
      this.#check = undefined;
    });
    await this.#check;
  }

  async #checkTmdb(): Promise<void> {
    const page = await this.#tmdb.get("/discover/movie", {}, filmPage).catch((error: unknown) => {
      if (!(error instanceof TmdbError)) throw error;
    });
    if (!page) this.isDown = true;
  }

  /** For the operator. Null where nothing failed. */
  report(): string | null {
    const all = [...new Set(this.messages)];
    if (all.length === 0) return null;
    const more =
      all.length > MAX_REPORTED_FAILURES
        ? [`${all.length - MAX_REPORTED_FAILURES} more failed.`]
        : [];
    const end = this.isDown ? "The run stopped there." : "The run went on with the rest.";
    return [...all.slice(0, MAX_REPORTED_FAILURES), ...more, end].join(" ");
  }
}
