import { domainToASCII, domainToUnicode } from "node:url";
import { sql } from "kysely";
import { runAll, type Step } from "../schema-3/dialect.js";

/**
 * Addresses that are already confirmed count as proved. A passwordless account's change of address,
 * which schema 3 kept in a letter or a link, moves to the channel.
 */
export const addAddressProof: Step = (db, { text, integer }) =>
  runAll(db, [
    `alter table channels add column is_proved ${integer} not null default 0`,
    `alter table channels add column pending_address ${text}`,
    `alter table channels add column pending_key_id ${integer}`,
    "update channels set is_proved = 1 where kind = 'email' and started_at is not null",
    `update channels set pending_address = coalesce(
      (select max(letters.address) from letters join users on users.login = letters.login
        where letters.kind = 'new_address' and users.id = channels.user_id),
      (select max(label) from keys where keys.kind = 'confirmation' and keys.user_id = channels.user_id))
    where kind = 'email' and user_id in (select id from users where password_hash = '')`,
  ]);

/** Each column that holds an email address, with the condition for the rows in which it does. */
const ADDRESS_COLUMNS = [
  ["channels", "address", "kind = 'email'"],
  ["channels", "pending_address", "pending_address is not null"],
  ["keys", "label", "kind in ('confirmation', 'reset')"],
  ["outbox", "address", "kind in ('code', 'new_address', 'address_removed')"],
] as const;

/** Respells stored domains as typed ones now are, so that a user's address still finds their account. */
export const canonicalizeAddresses: Step = async (db) => {
  for (const [table, column, condition] of ADDRESS_COLUMNS) {
    const { rows } = await sql
      .raw<{ id: number; address: string }>(
        `select id, ${column} as address from ${table} where ${condition}`,
      )
      .execute(db);
    for (const { id, address } of rows) {
      const [name, domain = ""] = address.split("@");
      const canonical = domainToUnicode(domainToASCII(domain));
      if (!canonical || canonical === domain || /^[\d.]+$/.test(canonical)) continue;
      await sql`update ${sql.table(table)} set ${sql.ref(column)} = ${`${name}@${canonical}`} where id = ${id}`.execute(
        db,
      );
    }
  }
};
