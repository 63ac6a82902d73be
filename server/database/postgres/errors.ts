import pg from "pg";
import { codeOf, NotFoundError, TooLargeError } from "../../errors/errors.js";
import { LIMITS } from "../../limits/limits.js";
import { DuplicateError, StorageError } from "../errors.js";
import { explainTlsFailure } from "./tls.js";

/** Messages for the operator, by SQLSTATE. */
const CAUSES: Record<string, string> = {
  "25006": "The database is read-only.",
  "42P07":
    "The database has tables that are not MovieList's. Give it a database or a schema of its own.",
  "40P01": "The write kept colliding with another.",
  "53100": "The database's disk is full.",
  "55P03": `Another program has held the database for over ${LIMITS.writeWaitSeconds} seconds.`,
};

/** SQLSTATE classes and codes for which PostgreSQL's own message tells the operator what to fix. */
const OPERATOR_FIXABLE = /^(08|28|3D|3F|53|57|58|42501)/;

/** Whether the error is a deadlock or a lock timeout. */
export const isContention = (error: unknown): boolean =>
  error instanceof StorageError && ["40P01", "55P03"].includes(codeOf(error.cause));

/** Whether the error was sent by the server, as opposed to being a connection failure. */
export const isServerError = (error: unknown): error is pg.DatabaseError =>
  error instanceof pg.DatabaseError;

/** Whether a read-only node rejected the query. Accepts a driver error or its translation. */
export const isReadOnly = (error: unknown): boolean =>
  codeOf(error instanceof StorageError ? error.cause : error) === "25006";

/** PgBouncer uses one code for all its errors, so these are matched by message. */
const POOLER_IS_FULL = /no more connections allowed|too many connections|query_wait_timeout/;

/** Whether a connection was refused only because the connection limit was reached. */
export const isTooManyConnections = (error: unknown): boolean =>
  isServerError(error) &&
  (error.code === "53300" || (error.code === "08P01" && POOLER_IS_FULL.test(error.message)));

/**
 * Converts a driver error to one of our error classes. An error caused by a bug in a query is
 * returned unchanged.
 */
export function translateError(error: unknown): unknown {
  if (error instanceof StorageError) return error;
  const tlsFailure = explainTlsFailure(error);
  if (tlsFailure) return tlsFailure;
  const code = codeOf(error);
  if (!isServerError(error)) {
    const why = code || (error instanceof Error ? error.message : error);
    return new StorageError(`The database can't be reached (${why}).`, { cause: error });
  }
  if (code === "23505") return new DuplicateError(error.message);
  if (code === "23503") return new NotFoundError("The record was removed a moment ago.");
  if (code === "54000") return new TooLargeError("A text is too long for the database's index.");
  if (CAUSES[code])
    return new StorageError(`${CAUSES[code]} Nothing was changed.`, { cause: error });
  return OPERATOR_FIXABLE.test(code)
    ? new StorageError(`The database can't be used: ${error.message}.`, { cause: error })
    : error;
}
