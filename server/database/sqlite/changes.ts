import { sql } from "kysely";
import { type Change, type ChangePoller, EVERYTHING, MAX_CHANGES } from "../changes.js";
import type { Queries } from "../schema.js";
import type { Connection } from "./connection.js";

/**
 * Creates a change poller. `ownWrites` returns the number of this process's transactions, which
 * `data_version` does not count for an in-memory database.
 */
export function sqliteChanges(
  connection: Connection,
  db: Queries,
  ownWrites: () => number,
): ChangePoller {
  const dataVersion = connection.column("pragma data_version");
  let seenVersion = "";
  let seenId = 0;

  return async () => {
    const version = `${dataVersion()} ${ownWrites()}`;
    if (version === seenVersion) return [];
    const { rows } = await sql<Change & { id: number }>`select * from changes where id > ${seenId}
      order by id desc limit ${sql.lit(MAX_CHANGES + 1)}`.execute(db);
    const isKnown = seenVersion && rows.length <= MAX_CHANGES;
    [seenVersion, seenId] = [version, rows[0]?.id ?? seenId];
    return isKnown ? rows : EVERYTHING;
  };
}
