import type { Stored } from "../protocol/types.js";

/** An in-memory table. As on the server, ids start at 1 and are never reused. */
export class Table<T extends Stored> {
  rows: T[] = [];
  #lastId = 0;

  constructor(readonly onAdd: (row: T) => void = () => {}) {}

  add(fields: Omit<T, keyof Stored>): T;
  add(this: Table<Stored>, fields: object): Stored {
    const now = new Date().toISOString();
    const row = { id: ++this.#lastId, ...fields, created_at: now, updated_at: now };
    this.rows.push(row);
    this.onAdd(row);
    return row;
  }

  find(id: number): T | undefined {
    return this.rows.find((row) => row.id === id);
  }

  remove(shouldRemove: (row: T) => boolean): void {
    this.rows = this.rows.filter((row) => !shouldRemove(row));
  }
}
