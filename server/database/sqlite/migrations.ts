import type { Dialect } from "../format-3/dialect.js";
import { upgradeToFormat3 } from "../format-3/index.js";
import type { Queries } from "../schema.js";
import { createTables } from "./format-1.js";
import { upgradeToFormat2 } from "./format-2/index.js";

const DIALECT: Dialect = {
  text: "text",
  integer: "integer",
  id: "integer primary key autoincrement",
};

/** Number N takes a database from format N - 1 to N. A released one is never edited. */
export const MIGRATIONS: Record<number, (db: Queries) => Promise<void>> = {
  1: createTables,
  2: upgradeToFormat2,
  3: (db) => upgradeToFormat3(db, DIALECT),
};
