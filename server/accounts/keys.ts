import { hash, randomBytes } from "node:crypto";
import type { Selectable } from "kysely";
import type { Queries, Tables } from "../database/schema.js";
import { ValidationError } from "../errors/errors.js";
import { because } from "../errors/reason.js";
import { LIMITS } from "../limits/limits.js";
import { fromNow, now, timestamps } from "../util/days.js";

export type Key = Selectable<Tables["keys"]>;

const DAY_SECONDS = 86_400;
export const LIFETIME_SECONDS = {
  cookie: 30 * DAY_SECONDS,
  site: 90 * DAY_SECONDS,
  code: 300,
  confirmation: 7 * DAY_SECONDS,
  reset: 1800,
  api: null,
};

export const newSecret = (): string => randomBytes(24).toString("hex");

/**
 * Hashes a secret with SHA-256, which is also PKCE's S256 method. A fast hash is enough, because
 * secrets are long and random.
 */
export const digest = (secret: string): string => hash("sha256", secret, "base64url");

/** Creates a key and returns its secret. Only the secret's hash is stored. */
export async function issueKey(
  db: Queries,
  key: Pick<Key, "user_id" | "kind" | "label"> &
    Partial<Pick<Key, "challenge" | "issuer_id" | "session_id">>,
): Promise<string> {
  const secret = newSecret();
  const seconds = LIFETIME_SECONDS[key.kind];
  const expires_at = seconds ? fromNow(seconds * 1000) : null;
  await db
    .insertInto("keys")
    .values({ ...key, hash: digest(secret), expires_at, ...timestamps() })
    .execute();

  if (key.kind === "site") await recordSite(db, key.user_id, key.label);

  // Delete expired and surplus keys, or a script that logs in on every run would pile them up.
  const { user_id, kind, label } = key;
  const oldestKept = db
    .selectFrom("keys")
    .select("id")
    .where((eb) => eb.and({ user_id, kind, label }))
    .orderBy("id", "desc")
    .limit(1)
    .offset(LIMITS.keysOfOneName - 1);
  await db
    .deleteFrom("keys")
    .where("user_id", "=", user_id)
    .where((eb) =>
      eb("expires_at", "<", now()).or(eb.and({ kind, label }).and("id", "<", oldestKept)),
    )
    .execute();
  return secret;
}

/**
 * Throws if `name` would exceed the user's limit of API key names or authorized sites. `issueKey`
 * caps the keys of each name, so this limit bounds the number of keys that a user can store.
 */
export async function checkKeyLimit(
  db: Queries,
  userId: number,
  kind: "site" | "api",
  name: string,
): Promise<void> {
  const keys = liveKeys(db).clearSelect().select("label").where("user_id", "=", userId);
  const grants = db
    .selectFrom("site_grants")
    .select("origin as label")
    .where("user_id", "=", userId);
  const rows = await (kind === "api"
    ? keys.where("kind", "=", "api").distinct()
    : keys.where("kind", "=", "code").union(grants)
  ).execute();
  if (rows.length < LIMITS.sitesPerUser || rows.some(({ label }) => label === name)) return;
  const what = kind === "api" ? "API keys of different names" : "allowed sites";
  throw new ValidationError(
    {
      account: [
        `has reached the limit of ${LIMITS.sitesPerUser} ${what}. Revoke one on your account page first.`,
      ],
    },
    because(kind === "api" ? "key_limit" : "site_limit", { most: LIMITS.sitesPerUser }),
  );
}

async function recordSite(db: Queries, user_id: number, origin: string): Promise<void> {
  await db
    .insertInto("site_grants")
    .values({ user_id, origin, feed_key: newSecret(), ...timestamps() })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

const liveKeys = (db: Queries) =>
  db
    .selectFrom("keys")
    .selectAll()
    .where((eb) => eb("expires_at", "is", null).or("expires_at", ">", now()));

export const findKey = (
  db: Queries,
  secret: string,
  kinds: Key["kind"][],
): Promise<Key | undefined> =>
  liveKeys(db).where("hash", "=", digest(secret)).where("kind", "in", kinds).executeTakeFirst();

export const keysOf = (db: Queries, userId: number): Promise<Key[]> =>
  liveKeys(db).where("user_id", "=", userId).orderBy("id", "desc").execute();

/**
 * Labels that the server assigns to API keys. They are stored in English and translated for
 * display.
 */
export const BUILT_IN_LABELS = { unnamed: "API key", login: "Login through the API" };
