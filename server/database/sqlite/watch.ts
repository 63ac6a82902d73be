import type { Note } from "../schema-2-changes.js";
import type { Dialect } from "../schema-3/dialect.js";

const note = ([kind, subject, condition = "true"]: Note): string =>
  `delete from changes where kind = '${kind}' and subject = ${subject} and ${condition};
  insert into changes (kind, subject) select '${kind}', ${subject} where ${condition};`;

export const watch: Dialect["watch"] = (name, { table, event, when = "true", notes }) => [
  `create trigger changes_${name} after ${event} on ${table} when ${when} begin ${notes.map(note).join(" ")} end`,
];
