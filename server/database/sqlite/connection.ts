// Uses Node's built-in SQLite where possible, and better-sqlite3 otherwise. Both use the same file
// format.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { codeOf } from "../../errors/errors.js";
import { StorageError } from "../errors.js";
import { translateError, translatingErrors } from "./errors.js";

export const BUSY_TIMEOUT_MS = 5000;

/** The part of the prepared statement API that we use from either driver. */
interface DriverStatement {
  reader?: boolean;
  columns(): unknown[];
  all(...values: unknown[]): Record<string, unknown>[];
  run(...values: unknown[]): { changes: number | bigint; lastInsertRowid: number | bigint };
}

interface Driver {
  inTransaction?: boolean;
  isTransaction?: boolean;
  prepare(query: string): DriverStatement;
  exec(query: string): unknown;
  close(): unknown;
}

type DriverClass = new (
  path: string,
  options: { timeout: number; readOnly?: boolean; readonly?: boolean },
) => Driver;

const require = createRequire(import.meta.url);

/**
 * Returns Node's built-in driver, or undefined if this Node version lacks a usable one. Before
 * 22.16 it has no full-text search.
 */
function builtInDriver(): DriverClass | undefined {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major < 24 && (major !== 22 || minor < 16)) return undefined;
  // Suppress the "experimental" warning that Node 22 prints on loading the module, since the
  // operator can't act on it.
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    return require("node:sqlite").DatabaseSync;
  } finally {
    process.emitWarning = emitWarning;
  }
}

/**
 * Explains how to get a working driver. Running the package's install script directly works with
 * npm and pnpm, even where install scripts are blocked.
 */
function remedy(): string {
  try {
    const folder = dirname(require.resolve("better-sqlite3/package.json"));
    return `is not built for this Node. Use Node 22.16 or later, or run: npm run install --prefix "${folder}"`;
  } catch {
    return "is missing. Use Node 22.16 or later, or run: npm install better-sqlite3@12";
  }
}

function openDriver(path: string, isReadOnly: boolean): Driver {
  const BuiltIn = builtInDriver();
  try {
    const Sqlite: DriverClass = BuiltIn ?? require("better-sqlite3");
    const access = BuiltIn ? { readOnly: isReadOnly } : { readonly: isReadOnly };
    return new Sqlite(path, { timeout: BUSY_TIMEOUT_MS, ...access });
  } catch (error) {
    if (BuiltIn || codeOf(error).startsWith("SQLITE_")) throw translateError(error);
    throw new StorageError(`The server needs SQLite, which ${remedy()}`);
  }
}

/** A SQLite connection that translates driver errors to our error classes. */
export class Connection {
  readonly #driver: Driver;
  #isOpen = true;

  constructor(path: string, { isReadOnly = false } = {}) {
    if (!existsSync(dirname(path))) throw new StorageError(`There is no folder ${dirname(path)}.`);
    this.#driver = openDriver(path, isReadOnly);
  }

  get inTransaction(): boolean {
    return !!(this.#driver.inTransaction ?? this.#driver.isTransaction);
  }

  exec(query: string): void {
    translatingErrors(() => this.#driver.exec(query));
  }

  prepare(query: string) {
    const statement = translatingErrors(() => this.#driver.prepare(query));
    const bound = (values: readonly unknown[]) => values.map((value) => value ?? null);
    return {
      reader: statement.reader ?? statement.columns().length > 0,
      all: (values: readonly unknown[] = []) =>
        translatingErrors(() => statement.all(...bound(values))),
      run: (values: readonly unknown[] = []) =>
        translatingErrors(() => statement.run(...bound(values))),
    };
  }

  /**
   * Prepares a single-column query, and returns a function that runs it. The caller supplies the
   * column's type.
   */
  column<T>(query: string): (...values: unknown[]) => T[] {
    const statement = this.prepare(query);
    return (...values) => statement.all(values).map((row) => Object.values(row)[0] as T);
  }

  /**
   * Writes a snapshot to a new or empty file. SQLite's backup API is not used, because it restarts
   * after every write and may never finish.
   */
  saveAs(path: string): void {
    this.prepare("vacuum into ?").run([path]);
  }

  close(): void {
    if (this.#isOpen) this.#driver.close();
    this.#isOpen = false;
  }
}
