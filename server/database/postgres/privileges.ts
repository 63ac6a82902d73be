// A hosting provider's default privileges can grant every new table to other roles, such as a role
// for anonymous visitors. Migrations revoke those grants, and keep the ones that an operator made.
import { sql } from "kysely";
import type { Queries } from "../schema.js";
import { WATCHED_WRITES } from "../schema-2-changes.js";
import { TABLES } from "../table-order.js";

/**
 * First schema version that revokes default grants. Any grant found in a database of this version
 * or later is treated as intentional.
 */
const FIRST_PRIVATE_FORMAT = 3;

/**
 * Names of MovieList's objects, since the schema may also hold other applications' objects. Objects
 * that the running migration creates need not be listed.
 */
const OUR_NAMES = new Set([
  ...TABLES.flatMap((table) => [table, `${table}_id_seq`]),
  ...["movielist_format", "tallies", "changes"],
  ...["words_of", "word_query", "take_lock", "set_last_release", "note_change"],
  ...WATCHED_WRITES.map(({ table, event }) => `note_${table}_${event}`),
]);

/** One role's privileges on one database object. */
interface Grant {
  kind: "table" | "sequence" | "function";
  name: string;
  /** `object` and `role` are quoted, ready for use in SQL. */
  object: string;
  role: string;
  privileges: string[];
  is_owner: boolean;
  /** Whether default privileges would account for the whole grant. */
  is_default: boolean;
}

const GRANTS = sql<Grant>`
  with here as (select oid from pg_namespace where nspname = current_schema()),
  objects (kind, default_kind, name, object, owner, acl, built_in) as (
    select 'table', 'r', relname, oid::regclass::text, relowner, relacl, acldefault('r', relowner)
      from pg_class where relkind in ('r', 'p', 'v', 'm') and relnamespace in (table here)
    union all select 'sequence', 'S', relname, oid::regclass::text, relowner, relacl, acldefault('s', relowner)
      from pg_class where relkind = 'S' and relnamespace in (table here)
    union all select 'function', 'f', proname, oid::regprocedure::text, proowner, proacl, acldefault('f', proowner)
      from pg_proc where prokind = 'f' and pronamespace in (table here))
  select kind, name, object, case grantee when 0 then 'public' else grantee::regrole::text end as role,
    array_agg(distinct privilege_type) as privileges, grantee = owner as is_owner,
    grantee <> owner and bool_and((grantee, privilege_type) in (
      select grantee, privilege_type from aclexplode(built_in)
      union all select grantee, privilege_type from pg_default_acl, aclexplode(defaclacl)
        where defaclrole = owner and defaclobjtype::text = default_kind
          and (defaclnamespace = 0 or defaclnamespace in (table here)))) as is_default
  from objects, aclexplode(coalesce(acl, built_in))
  group by kind, name, object, grantee, owner`;

const distinct = (values: string[]): string[] => [...new Set(values)];

/** Returns the privileges that a role holds on every object of one kind in `grants`. */
function heldOnAll(grants: Grant[], role: string, kind: Grant["kind"]): string[] {
  const ofKind = grants.filter((grant) => grant.kind === kind);
  const held = ofKind.filter((grant) => grant.role === role);
  if (held.length < distinct(ofKind.map(({ object }) => object)).length) return [];
  return distinct(held.flatMap(({ privileges }) => privileges)).filter((privilege) =>
    held.every(({ privileges }) => privileges.includes(privilege)),
  );
}

const revokeSql = ({ kind, object, role }: Grant): string =>
  `revoke all on ${kind} ${object} from ${role} cascade`;

const grantSql = ({ kind, object }: Grant, role: string, privileges: string[]): string[] =>
  privileges.length > 0 ? [`grant ${privileges.join(", ")} on ${kind} ${object} to ${role}`] : [];

/**
 * Returns the statements that extend intentional grants to new objects. A role with access to all
 * our tables or sequences gets the new ones too, and a role that can write gets the functions that
 * writes call.
 */
function extendGrantsSql(intended: Grant[], added: Grant[], functions: Grant[]): string[] {
  const rolesIn = (grants: Grant[]): string[] => distinct(grants.map(({ role }) => role));
  const writers = intended.filter(
    ({ kind, privileges }) => kind === "table" && privileges.some((each) => each !== "SELECT"),
  );
  return [
    ...rolesIn(intended).flatMap((role) =>
      added.flatMap((object) => grantSql(object, role, heldOnAll(intended, role, object.kind))),
    ),
    ...rolesIn(writers).flatMap((role) =>
      functions.flatMap((object) => grantSql(object, role, ["EXECUTE"])),
    ),
  ];
}

/**
 * Runs a migration from schema version `from`, then revokes the grants that came from default
 * privileges. Returns the roles that lost access to existing tables.
 */
export async function withoutDefaultGrants(
  db: Queries,
  from: number,
  migrate: () => Promise<void>,
): Promise<string[]> {
  const before = (await GRANTS.execute(db)).rows;
  await migrate();
  const after = (await GRANTS.execute(db)).rows;

  const existed = new Set(before.map(({ object }) => object));
  const isOurs = ({ name }: Grant): boolean => from > 0 && OUR_NAMES.has(name);
  const isNew = ({ object }: Grant): boolean => !existed.has(object);
  const isUnchecked = (grant: Grant): boolean =>
    isNew(grant) || (isOurs(grant) && from < FIRST_PRIVATE_FORMAT);
  const isUnwanted = (grant: Grant): boolean => isUnchecked(grant) && grant.is_default;

  const intended = before.filter((grant) => isOurs(grant) && !isUnwanted(grant));
  // Every object has one grant for its owner, so the owner grants serve as the list of objects.
  const unchecked = after.filter((grant) => grant.is_owner && isUnchecked(grant));
  const functions = unchecked.filter(({ kind }) => kind === "function");
  const statements = [
    ...after.filter(isUnwanted).map(revokeSql),
    ...extendGrantsSql(intended, unchecked.filter(isNew), functions),
  ];
  if (statements.length > 0) await sql.raw(statements.join(";\n")).execute(db);

  const lost = before.filter((grant) => grant.kind === "table" && isUnwanted(grant));
  return distinct(lost.map(({ role }) => role));
}
