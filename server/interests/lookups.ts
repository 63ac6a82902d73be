import type { Context } from "hono";
import { RateLimitError, UnavailableError } from "../errors/errors.js";
import { TmdbError } from "../tmdb/client.js";
import type { Lookups } from "../tmdb/lookups.js";

/** The lookups, and the background work that a follow can set off. */
export interface TmdbServices {
  lookups: Lookups;
  wakePeople(): Promise<void>;
  wakeWatchlists(): Promise<void>;
}

declare module "hono" {
  interface ContextVariableMap {
    /** Set where the server runs with TMDB. */
    tmdb: TmdbServices | undefined;
  }
}

/** How long TMDB is waited for when we have an answer of our own to fall back on. */
export const SHORT_LOOKUP_MS = 2000;

/** TMDB for the caller, or undefined where it is not turned on. */
export const tmdbFor = (c: Context, timeout?: number) =>
  c.var.tmdb?.lookups.for(c.var.caller.user.id, timeout);

/** Gives undefined where TMDB is away or the asker has had their share of it. */
export const ifAvailable = <T>(lookup: Promise<T>): Promise<T | undefined> =>
  lookup.catch((error: unknown) => {
    if (error instanceof TmdbError || error instanceof RateLimitError) return undefined;
    throw error;
  });

/** For a read that would store something on the side, and must not fail where that can't be done. */
export const unlessBusy = <T>(work: Promise<T>): Promise<T | undefined> =>
  work.catch((error: unknown) => {
    if (error instanceof UnavailableError) return undefined;
    throw error;
  });
