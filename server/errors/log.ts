import { UserFacingError } from "./errors.js";

/** A failure that we know is logged by its message, and a bug with its stack. */
export function logError(where: string, error: unknown): void {
  const isBug = error instanceof Error && !(error instanceof UserFacingError);
  const what = isBug ? error.stack : error instanceof Error ? error.message : error;
  console.error(`${new Date().toISOString()} ${where}: ${what}`);
}
