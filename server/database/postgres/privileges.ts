// A host's default privileges can hand every new table to other roles, such as one for anonymous
// visitors. Migrations take those grants back, and leave the ones that an operator made.
import { sql } from "kysely";
import type { Queries } from "../schema.js";
import { WATCHED_WRITES } from "../schema-2-changes.js";
import { TABLES } from "../table-order.js";

/** Older versions left default grants in place. From this one on, a grant that is found is meant. */
const FIRST_PRIVATE_FORMAT = 3;

/** The schema may hold other programs' objects too. A migration's new ones need not be named here. */
const OUR_NAMES = new Set([
  ...TABLES.flatMap((table) => [table, `${table}_id_seq`]),
  ...["movielist_format", "tallies", "changes"],
  ...["words_of", "word_query", "take_lock", "set_last_release", "note_change"],
  ...WATCHED_WRITES.map(({ table, event }) => `note_${table}_${event}`),
]);

/** What one role may do with one object. */
interface Grant {
  kind: "table" | "sequence" | "function";
  name: string;
  /** These two are quoted, as a statement needs them. */
  object: string;
  role: string;
  privileges: string[];
  is_owner: boolean;
  /** Default privileges would have given all of it. */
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

/** The privileges that a role has on every one of our objects of a kind. */
function heldOnAll(grants: Grant[], role: string, kind: Grant["kind"]): string[] {
  const ofKind = grants.filter((grant) => grant.kind === kind);
  const held = ofKind.filter((grant) => grant.role === role);
  if (held.length < distinct(ofKind.map(({ object }) => object)).length) return [];
  return distinct(held.flatMap(({ privileges }) => privileges)).filter((privilege) =>
    held.every(({ privileges }) => privileges.includes(privilege)),
  );
}

const revoking = ({ kind, object, role }: Grant): string =>
  `revoke all on ${kind} ${object} from ${role} cascade`;

const granting = ({ kind, object }: Grant, role: string, privileges: string[]): string[] =>
  privileges.length > 0 ? [`grant ${privileges.join(", ")} on ${kind} ${object} to ${role}`] : [];

/** A role that had all our tables or sequences gets the new ones. Writes need the functions. */
function extending(meant: Grant[], added: Grant[], functions: Grant[]): string[] {
  const rolesIn = (grants: Grant[]): string[] => distinct(grants.map(({ role }) => role));
  const writers = meant.filter(
    ({ kind, privileges }) => kind === "table" && privileges.some((each) => each !== "SELECT"),
  );
  return [
    ...rolesIn(meant).flatMap((role) =>
      added.flatMap((object) => granting(object, role, heldOnAll(meant, role, object.kind))),
    ),
    ...rolesIn(writers).flatMap((role) =>
      functions.flatMap((object) => granting(object, role, ["EXECUTE"])),
    ),
  ];
}

/** Runs a migration from a schema version, and gives the roles that lost access to tables that they had. */
export async function keepingPrivate(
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

  const meant = before.filter((grant) => isOurs(grant) && !isUnwanted(grant));
  // The owner's grant stands for its object.
  const unchecked = after.filter((grant) => grant.is_owner && isUnchecked(grant));
  const functions = unchecked.filter(({ kind }) => kind === "function");
  const statements = [
    ...after.filter(isUnwanted).map(revoking),
    ...extending(meant, unchecked.filter(isNew), functions),
  ];
  if (statements.length > 0) await sql.raw(statements.join(";\n")).execute(db);

  const lost = before.filter((grant) => grant.kind === "table" && isUnwanted(grant));
  return distinct(lost.map(({ role }) => role));
}
