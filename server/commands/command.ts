import type { Database } from "../database/database.js";

import { openDatabase } from "../database/open.js";
import { UserFacingError } from "../errors/errors.js";
import type { Listening } from "../http/listen.js";

export interface Flag {
  /** Placeholder for the flag's value in the usage text. A flag without one is a boolean switch. */
  value?: string;
  default?: string;
  /** Environment variable that supplies the value when the flag is not given. */
  variable?: string;
  isRepeatable?: boolean;
  help: string;
}

export interface Invocation {
  argument: string;
  /** Returns the flag's value, falling back to its environment variable, its default, then "". */
  flag(name: string): string;
  /** Returns every value of a repeatable flag. */
  flags(name: string): string[];
  isSet(name: string): boolean;
}

export interface Command {
  summary: string;
  /** Name of the command's single positional argument, if it takes one. */
  argument?: string;
  flags: Record<string, Flag>;
  run(invocation: Invocation): Promise<void>;
}

export const DB_FLAG: Flag = {
  value: "DB",
  default: "movielist.db",
  variable: "MOVIELIST_DB",
  help: "a SQLite file or a postgres:// address",
};
export const PORT_FLAG: Flag = { value: "PORT", default: "3000", help: "the port to listen on" };

export function fail(message: string): never {
  throw new UserFacingError(message);
}

export function numberFlag({ flag }: Invocation, name: string, min: number, max: number): number {
  const value = /^\d+$/.test(flag(name)) ? Number(flag(name)) : Number.NaN;
  if (value >= min && value <= max) return value;
  return fail(`--${name} takes a number from ${min} to ${max}, not "${flag(name)}".`);
}

export function choiceFlag<const Choice extends string>(
  { flag, isSet }: Invocation,
  name: string,
  choices: Choice[],
): Choice | undefined {
  if (!isSet(name)) return undefined;
  return (
    choices.find((choice) => choice === flag(name)) ??
    fail(`--${name} takes ${choices.join(" or ")}.`)
  );
}

export function urlFlag({ flag }: Invocation, name: string): string {
  const url = flag(name);
  if (/^https?:\/\/[^?#@]+$/.test(url) && URL.canParse(url)) return url;
  return fail(`--${name} takes an http(s) address with no query, such as https://example.com.`);
}

export async function withDatabase<T>(
  path: string,
  work: (database: Database) => Promise<T>,
  options?: { mustExist: boolean },
): Promise<T> {
  const database = await openDatabase(path, options);
  return work(database).finally(database.close);
}

/** Replaces the progress line on stderr. Does nothing unless stderr is a terminal. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

/** Waits for SIGINT or SIGTERM, then closes the servers and lets in-flight requests finish. */
export async function runUntilStopped(...servers: Listening[]): Promise<void> {
  await new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  await Promise.all(servers.map((server) => server.close()));
}
