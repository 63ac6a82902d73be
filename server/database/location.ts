import { existsSync } from "node:fs";

export const isPostgres = (location: string): boolean => /^postgres(ql)?:\/\//i.test(location);

/**
 * Whether the database exists. Always true for PostgreSQL, where only connecting can tell, and a
 * failed connection reports its own error.
 */
export const databaseExists = (location: string): boolean =>
  isPostgres(location) || existsSync(location);

/**
 * Whether the text is a URL of any scheme or a libpq keyword/value string. Either may contain a
 * password.
 */
export const isConnectionString = (text: string): boolean =>
  /^\w{2,}:\/|(^|\s)(host|dbname|password)\s*=/.test(text);

/**
 * Returns the location without credentials or query, safe for printing. Returns a placeholder if it
 * is unclear where the password ends.
 */
export function printable(location: string): string {
  if (!isConnectionString(location)) return location;
  const url = URL.canParse(location) ? new URL(location) : undefined;
  const isClear = url && !`${url.pathname}${url.search}${url.hash}`.includes("@");
  return isClear ? `${url.protocol}//${url.host}${url.pathname}` : "(the address)";
}
