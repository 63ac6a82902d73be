import type { Context } from "hono";
import { RateLimitError, UnavailableError } from "../errors/errors.js";
import { TmdbError } from "../tmdb/client.js";
import type { Lookups } from "../tmdb/lookups.js";

/** TMDB lookups, and functions that wake the background jobs that a follow can trigger. */
export interface TmdbServices {
  lookups: Lookups;
  wakePeople(): Promise<void>;
  wakeWatchlists(): Promise<void>;
}

declare module "hono" {
  interface ContextVariableMap {
    /** Undefined if the server runs without TMDB. */
    tmdb: TmdbServices | undefined;
  }
}

/** Timeout for TMDB when there is a local result to fall back on. */
export const SHORT_LOOKUP_MS = 2000;

/** How many of one request's films are looked up at a time. */
export const LOOKUP_CONCURRENCY = 10;

/** Returns a TMDB source for the current user, or undefined if TMDB is not enabled. */
export const tmdbFor = (c: Context, timeout?: number) =>
  c.var.tmdb?.lookups.for(c.var.caller.user.id, timeout);

/** Resolves to undefined if TMDB is unavailable or the caller has hit the lookup rate limit. */
export const ifAvailable = <T>(lookup: Promise<T>): Promise<T | undefined> =>
  lookup.catch((error: unknown) => {
    if (error instanceof TmdbError || error instanceof RateLimitError) return undefined;
    throw error;
  });

/**
 * Resolves to undefined if the database is unavailable. For a read request whose incidental write
 * must not make it fail.
 */
export const unlessBusy = <T>(work: Promise<T>): Promise<T | undefined> =>
  work.catch((error: unknown) => {
    if (error instanceof UnavailableError) return undefined;
    throw error;
  });
