import { UnavailableError } from "../errors/errors.js";
import { type Tmdb, TmdbError } from "./client.js";
import { filmPage } from "./shapes.js";

/** Number of consecutive failures after which to check whether TMDB responds at all. */
const FAILURES_PER_HEALTH_CHECK = 3;
/**
 * After this many consecutive failures, TMDB is considered down even if the health check passes.
 */
const MAX_CONSECUTIVE_FAILURES = 30;
const MAX_REPORTED_FAILURES = 20;

/**
 * Collects a run's failures, so that it continues past individual bad responses until TMDB itself
 * is down.
 */
export class Failures {
  readonly messages: string[] = [];
  isDown = false;
  readonly #tmdb: Tmdb;
  #consecutiveFailures = 0;
  #check: Promise<void> | undefined;

  constructor(tmdb: Tmdb) {
    this.#tmdb = tmdb;
  }

  /**
   * Runs `work` unless TMDB is down. A failure is recorded with `name`, the film's title or the
   * person's name.
   */
  async attempt(name: string | undefined, work: () => Promise<void>): Promise<void> {
    await this.#check;
    if (this.isDown) return;
    try {
      await work();
      this.#consecutiveFailures = 0;
    } catch (error) {
      if (!(error instanceof UnavailableError)) throw error;
      this.messages.push(name ? `"${name}": ${error.message}` : error.message);
      // Any other UnavailableError comes from the database, so stop the run.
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

  /** Returns a summary for the operator, or null if nothing failed. */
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
