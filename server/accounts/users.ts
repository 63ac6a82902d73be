import { type Selectable, sql, type Updateable } from "kysely";
import type { User } from "../../protocol/types.js";
import { NAME_FIELDS, NEW_USER_FIELDS } from "../../protocol/validation/fields.js";
import { lock } from "../database/locks.js";
import type { Window } from "../database/records.js";
import { remove, unlessTaken } from "../database/records.js";
import type { Queries, Tables } from "../database/schema.js";
import { primaryServerRegion } from "../database/settings.js";
import { notFound, ValidationError } from "../errors/errors.js";
import { because } from "../errors/reason.js";
import { entriesOf, fields } from "../errors/validation.js";
import { withoutNews } from "../news/known-dates.js";
import { now, timestamps } from "../util/days.js";
import { newSecret } from "./keys.js";

export type UserRow = Selectable<Tables["users"]>;

export const newUserFields = fields(entriesOf(NEW_USER_FIELDS));

export const nameFields = fields(entriesOf(NAME_FIELDS));

export const { login: newLogin, password: newPassword } = newUserFields.entries;

export const loginKey = (login: string): string => login.normalize("NFKC").toLowerCase();

export const hasPassword = (user: UserRow): boolean => user.password_hash !== "";

export const toUser = (user: UserRow): User => ({
  id: user.id,
  login: user.login,
  public: !!user.public,
  admin: !!user.admin,
  created_at: user.created_at,
  updated_at: user.updated_at,
});

const TAKEN = "has already been taken";

const users = (db: Queries) => db.selectFrom("users").selectAll();

export async function findUser(db: Queries, id: number): Promise<UserRow> {
  return (await users(db).where("id", "=", id).executeTakeFirst()) ?? notFound("user");
}

export const userByLogin = (db: Queries, login: string): Promise<UserRow | undefined> =>
  users(db).where("login_key", "=", loginKey(login)).executeTakeFirst();

/** `like` is avoided, because it has wildcards and ignores case only on SQLite. */
const contains = (column: string, text: string) =>
  sql<boolean>`replace(${sql.ref(column)}, ${text}, '') <> ${sql.ref(column)}`;

/** Lists the users whose login or email address contains `query`. For administrators only. */
export const findUsers = (db: Queries, { offset, limit }: Window, query = ""): Promise<UserRow[]> =>
  users(db)
    .$if(!!query, (all) => {
      const text = loginKey(query);
      const withAddress = db
        .selectFrom("channels")
        .select("user_id")
        .where("kind", "=", "email")
        .where(contains("address", text));
      return all.where((eb) => eb.or([contains("login_key", text), eb("id", "in", withAddress)]));
    })
    .orderBy("id")
    .limit(limit)
    .offset(offset)
    .execute();

/**
 * Creates a user. Signing up always requires a password, so an empty `password_hash` marks the
 * login as generated.
 */
export async function createUser(
  db: Queries,
  login: string,
  password_hash: string,
  settings: Partial<Pick<UserRow, "language" | "time_zone" | "region">> = {},
): Promise<UserRow> {
  const row = {
    ...settings,
    login,
    login_key: loginKey(login),
    password_hash,
    has_generated_login: password_hash ? 0 : 1,
    feed_key: newSecret(),
  } as const;
  const insert = db.insertInto("users").values({ ...row, ...timestamps() });
  // Check before inserting, because on PostgreSQL a failed insert uses up an id.
  if (await userByLogin(db, login))
    throw new ValidationError({ login: [TAKEN] }, because("login_taken"));
  return unlessTaken(insert.returningAll().executeTakeFirstOrThrow(), "login", TAKEN);
}

/**
 * Records when the user's effective region changes, so that films that are already streaming in the
 * new region are not reported as arrivals.
 */
async function recordRegionChange(db: Queries, id: number, region: string | null): Promise<void> {
  const serverRegion = await primaryServerRegion(db);
  await db
    .updateTable("users")
    .set({ region_changed_at: now() })
    .where("id", "=", id)
    .where((eb) => eb(eb.fn.coalesce("region", eb.val(serverRegion)), "!=", region ?? serverRegion))
    .execute();
}

export async function updateUser(
  db: Queries,
  id: number,
  changes: Updateable<Tables["users"]>,
): Promise<UserRow> {
  const update = db.updateTable("users").set({ ...changes, updated_at: now() });
  const save = async () =>
    (await update.where("id", "=", id).returningAll().executeTakeFirst()) ?? notFound("user");
  if (changes.region === undefined) return save();
  await recordRegionChange(db, id, changes.region);
  return withoutNews(db, id, undefined, save);
}

/**
 * Gives a user the country whose dates they were shown. A country that they already have is kept,
 * unless they asked to `replace` it.
 */
export async function fillRegion(
  db: Queries,
  id: number,
  region: string | null | undefined,
  replace = false,
): Promise<void> {
  if (region && (replace || !(await findUser(db, id)).region)) await updateUser(db, id, { region });
}

async function checkIsNotLastAdministrator(
  db: Queries,
  id: number,
  verb: "removed" | "demoted",
): Promise<void> {
  if (!(await findUser(db, id)).admin) return;
  // Without the lock, two administrators could remove each other concurrently.
  await lock(db, "administrators");
  const other = await users(db).where("admin", "=", 1).where("id", "!=", id).executeTakeFirst();
  if (!other)
    throw new ValidationError(
      { user: [`is the last administrator, and can't be ${verb}`] },
      verb === "removed" ? because("last_administrator") : undefined,
    );
}

/**
 * Revokes the reset links that an administrator made for others, and deletes their unfinished
 * imports.
 */
export async function discardAdminWork(db: Queries, id: number): Promise<void> {
  await db.deleteFrom("keys").where("issuer_id", "=", id).execute();
  await db.deleteFrom("uploads").where("user_id", "=", id).execute();
}

export async function demoteUser(db: Queries, id: number): Promise<UserRow> {
  await checkIsNotLastAdministrator(db, id, "demoted");
  // Update the user first, because that waits for any write of theirs that is in progress.
  const user = await updateUser(db, id, { admin: 0 });
  await discardAdminWork(db, id);
  return user;
}

export async function removeUser(db: Queries, id: number): Promise<void> {
  await checkIsNotLastAdministrator(db, id, "removed");
  await remove(db, "users", id);
}
