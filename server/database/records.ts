import type { SelectQueryBuilder } from "kysely";
import { ValidationError } from "../errors/errors.js";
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

export async function exists(
  db: Queries,
  table: "movies" | "people" | "channels" | "letters",
  id: number,
): Promise<boolean> {
  return !!(await db.selectFrom(table).select("id").where("id", "=", id).executeTakeFirst());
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

export async function countRows<Table extends keyof Tables>(
  rows: SelectQueryBuilder<Tables, Table, object>,
): Promise<number> {
  const counted = await rows
    .select((eb) => eb.fn.countAll<number>().as("count"))
    .$castTo<{ count: number }>()
    .executeTakeFirstOrThrow();
  return counted.count;
}
