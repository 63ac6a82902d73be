import type { Insertable, Selectable, SelectQueryBuilder, Updateable } from "kysely";
import { ValidationError } from "../errors/errors.js";
import { timestamps } from "../util/days.js";
import { DuplicateError } from "./errors.js";
import type { Queries, Tables } from "./schema.js";

/** A range of rows in a list. */
export interface Window {
  offset: number;
  limit: number;
}

/**
 * Whether saving `changes` would alter the record. A save that alters nothing must not touch
 * `updated_at`.
 */
export const differs = (record: object, changes: object): boolean =>
  Object.entries(changes).some(([field, value]) => Reflect.get(record, field) !== value);

/** Converts a unique index violation into a validation error on `field`. */
export const unlessTaken = <T>(saving: Promise<T>, field: string, message: string): Promise<T> =>
  saving.catch((error: unknown) => {
    throw error instanceof DuplicateError ? new ValidationError({ [field]: [message] }) : error;
  });

/** Whether a query matches any row. The query need not select a column. */
export const hasRows = async <Schema, Table extends keyof Schema>(
  rows: SelectQueryBuilder<Schema, Table, object>,
): Promise<boolean> =>
  !!(await rows
    .select((eb) => eb.lit(1).as("found"))
    .limit(1)
    .executeTakeFirst());

export const exists = (db: Queries, table: keyof Tables, id: number): Promise<boolean> =>
  hasRows(db.selectFrom(table).where("id", "=", id));

// Kysely can't resolve the columns of a generic table name. The functions below therefore check
// their callers' columns in their signatures, and widen the name inside.

export function findRow<Table extends keyof Tables>(db: Queries, table: Table, id: number) {
  const row = db.selectFrom<keyof Tables>(table).selectAll().where("id", "=", id);
  return row.$castTo<Selectable<Tables[Table]>>().executeTakeFirst();
}

/** Returns the rows whose `column` holds one of the ids, in no particular order. */
export function findRows<Table extends keyof Tables>(
  db: Queries,
  table: Table,
  column: keyof Tables[Table] & string,
  ids: number[],
) {
  const rows = db.selectFrom<keyof Tables>(table).selectAll().$castTo<Selectable<Tables[Table]>>();
  return loadInBatches(ids, (batch) => rows.where(db.dynamic.ref(column), "in", batch).execute());
}

type NewRow<Table extends keyof Tables> = Omit<
  Insertable<Tables[Table]>,
  "created_at" | "updated_at"
>;

/** Inserts a row with the current time as its timestamps, and returns its id. */
export async function insertRow<Table extends keyof Tables>(
  db: Queries,
  table: Table,
  row: NewRow<Table>,
): Promise<number> {
  const insert = db.insertInto<keyof Tables>(table).values({ ...row, ...timestamps() });
  return (await insert.returning("id").executeTakeFirstOrThrow()).id;
}

/** Inserts any number of rows, including none, with the current time as their timestamps. */
export async function insertRows<Table extends keyof Tables>(
  db: Queries,
  table: Table,
  rows: NewRow<Table>[],
): Promise<void> {
  const stamps = timestamps();
  for (const batch of inBatches(rows)) {
    const values = batch.map((row) => ({ ...row, ...stamps }));
    await db.insertInto<keyof Tables>(table).values(values).execute();
  }
}

/** Sets the given columns of a row. `updated_at` changes only if it is one of them. */
export async function updateRow<Table extends keyof Tables>(
  db: Queries,
  table: Table,
  id: number,
  changes: Updateable<Tables[Table]>,
): Promise<void> {
  await db.updateTable<keyof Tables>(table).set(changes).where("id", "=", id).execute();
}

/** Deletes a row. Foreign keys cascade the deletion to dependent rows. */
export async function remove(db: Queries, table: keyof Tables, id: number): Promise<void> {
  await db.deleteFrom(table).where("id", "=", id).execute();
}

/** Splits items into batches, to stay well below the limit on parameters per statement. */
export function* inBatches<T>(items: Iterable<T>, size = 500): Generator<T[]> {
  let batch: T[] = [];
  for (const item of items) {
    if (batch.push(item) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** Calls `load` for each batch of the distinct keys, and returns all of its rows. */
export async function loadInBatches<Key, Row>(
  keys: Key[],
  load: (batch: Key[]) => Promise<Row[]>,
): Promise<Row[]> {
  const results: Row[][] = [];
  for (const batch of inBatches(new Set(keys))) results.push(await load(batch));
  return results.flat();
}

export async function countRows<Table extends keyof Tables>(
  rows: SelectQueryBuilder<Tables, Table, object>,
): Promise<number> {
  const counted = await rows
    .select((eb) => eb.fn.countAll<number>().as("count"))
    .$castTo<{ count: number }>()
    .executeTakeFirstOrThrow();
  return counted.count;
}
