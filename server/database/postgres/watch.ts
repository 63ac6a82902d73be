import type { Note } from "../schema-2-changes.js";
import type { Dialect } from "../schema-3/dialect.js";

const note = ([kind, subject, condition = "true"]: Note): string =>
  `if ${condition} then perform note_change('${kind}', ${subject}); end if;`;

export const watch: Dialect["watch"] = (name, { table, event, when = "true", notes }) => [
  `create function note_${name}() returns trigger language plpgsql as $$ begin ${notes.map(note).join(" ")} return null; end $$`,
  `create trigger changes_${name} after ${event} on ${table} for each row when (${when}) execute function note_${name}()`,
];
