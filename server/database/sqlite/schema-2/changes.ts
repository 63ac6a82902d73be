import { sql } from "kysely";
import type { Queries } from "../../schema.js";
import { type Note, WATCHED_WRITES } from "../../schema-2-changes.js";

/**
 * Builds the SQL that records a change. Each subject has one row, which is reinserted with a new
 * id, so the table needs no pruning.
 */
const note = ([kind, subject, condition = "true"]: Note): string =>
  `delete from changes where kind = '${kind}' and subject = ${subject} and ${condition};
  insert into changes (kind, subject) select '${kind}', ${subject} where ${condition};`;

export async function addChanges(db: Queries): Promise<void> {
  const statements = [
    "create table changes (id integer primary key autoincrement, kind text not null, subject integer not null)",
    "create index changes_kind_subject on changes (kind, subject)",
    ...WATCHED_WRITES.map(
      ({ table, event, when = "true", notes }) =>
        `create trigger changes_${table}_${event} after ${event} on ${table} when ${when} begin ${notes.map(note).join(" ")} end`,
    ),
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
