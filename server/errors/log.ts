import { UserFacingError } from "./errors.js";

/** Logs an error: only the message of an expected failure, and the stack trace of a bug. */
export function logError(where: string, error: unknown): void {
  const isBug = error instanceof Error && !(error instanceof UserFacingError);
  const what = isBug ? error.stack : error instanceof Error ? error.message : error;
  console.error(`${new Date().toISOString()} ${where}: ${what}`);
}
