import type { Database } from "../database/database.js";

import { openDatabase } from "../database/open.js";
import { UserFacingError } from "../errors/errors.js";
import type { Listening } from "../http/listen.js";

export interface Flag {
  /** What the usage shows for its value. A flag with none is a switch. */
  value?: string;
  default?: string;
  /** The variable of the environment that stands in for it. */
  variable?: string;
  isRepeatable?: boolean;
  help: string;
}

export interface Invocation {
  argument: string;
  /** A flag's value, its default, or "". */
  flag(name: string): string;
  /** Each value of a flag that may be repeated. */
  flags(name: string): string[];
  isSet(name: string): boolean;
}

export interface Command {
  summary: string;
  /** The name of its one argument, if it takes one. */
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

export function mistake(message: string): never {
  throw new UserFacingError(message);
}

export function numberFlag(
  { flag }: Invocation,
  name: string,
  least: number,
  most: number,
): number {
  const value = /^\d+$/.test(flag(name)) ? Number(flag(name)) : Number.NaN;
  if (value >= least && value <= most) return value;
  return mistake(`--${name} takes a number from ${least} to ${most}, not "${flag(name)}".`);
}

export function choiceFlag<const Choice extends string>(
  { flag, isSet }: Invocation,
  name: string,
  choices: Choice[],
): Choice | undefined {
  if (!isSet(name)) return undefined;
  return (
    choices.find((choice) => choice === flag(name)) ??
    mistake(`--${name} takes ${choices.join(" or ")}.`)
  );
}

export function addressFlag({ flag }: Invocation, name: string): string {
  const address = flag(name);
  if (/^https?:\/\/[^?#@]+$/.test(address) && URL.canParse(address)) return address;
  return mistake(`--${name} takes an http(s) address with no query, such as https://example.com.`);
}

export async function withDatabase<T>(
  path: string,
  work: (database: Database) => Promise<T>,
): Promise<T> {
  const database = await openDatabase(path);
  return work(database).finally(database.close);
}

/** For a command that would make no sense on a new database. */
export async function withExistingDatabase<T>(
  path: string,
  work: (database: Database) => Promise<T>,
): Promise<T> {
  const database = await openDatabase(path, { mustExist: true });
  return work(database).finally(database.close);
}

/** One line that rewrites itself, on a terminal only. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

/** Resolves after SIGINT or SIGTERM, once open requests are answered. */
export async function runUntilStopped(...servers: Listening[]): Promise<void> {
  await new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  await Promise.all(servers.map((server) => server.close()));
}
