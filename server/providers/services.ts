import type { Provider } from "../../protocol/types.js";
import { lock } from "../database/locks.js";
import { differs, findRows, hasRows, insertRow, updateRow } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { now, timestamps } from "../util/days.js";
import { nameAndLogo, serviceKey } from "./variants.js";

/** One of TMDB's entries for a service, such as a tier or a channel in another store. */
export interface Variant {
  tmdb_id: number;
  name: string;
  logo_url: string | null;
}

async function storedVariants(db: Queries, variants: Variant[]) {
  const ids = variants.map(({ tmdb_id }) => tmdb_id);
  const stored = await findRows(db, "service_variants", "tmdb_id", ids);
  return new Map(stored.map((row) => [row.tmdb_id, row]));
}

async function findOrCreateService(db: Queries, variant: Variant): Promise<number> {
  const sibling = await db
    .selectFrom("service_variants")
    .select("service_id")
    .where("service_key", "=", serviceKey(variant.name))
    .orderBy("id")
    .executeTakeFirst();
  return sibling?.service_id ?? insertRow(db, "services", nameAndLogo(variant));
}

async function saveVariant(db: Queries, variant: Variant, service_id: number): Promise<void> {
  const fields = { ...variant, service_key: serviceKey(variant.name), updated_at: now() };
  await db
    .insertInto("service_variants")
    .values({ ...timestamps(), ...fields, service_id })
    .onConflict((conflict) => conflict.column("tmdb_id").doUpdateSet(fields))
    .execute();
  const [first = variant, ...others] = await db
    .selectFrom("service_variants")
    .select(["name", "logo_url"])
    .where("service_id", "=", service_id)
    .orderBy("tmdb_id")
    .execute();
  await updateRow(db, "services", service_id, {
    ...nameAndLogo(first, ...others),
    updated_at: now(),
  });
}

/**
 * Saves the variants, and returns the local service ids keyed by TMDB id. A renamed variant stays
 * with its service.
 */
export async function saveServices(db: Queries, variants: Variant[]): Promise<Map<number, number>> {
  await lock(db, "catalogue");
  const stored = await storedVariants(db, variants);
  const ids = new Map<number, number>();
  for (const variant of variants) {
    if (ids.has(variant.tmdb_id)) continue;
    const own = stored.get(variant.tmdb_id);
    const id = own?.service_id ?? (await findOrCreateService(db, variant));
    if (!own || differs(own, variant)) await saveVariant(db, variant, id);
    ids.set(variant.tmdb_id, id);
  }
  return ids;
}

/** Read-only version of `saveServices`. Returns undefined if any variant is not stored yet. */
export async function knownServices(
  db: Queries,
  variants: Variant[],
): Promise<Map<number, number> | undefined> {
  const stored = await storedVariants(db, variants);
  if (!variants.every(({ tmdb_id }) => stored.has(tmdb_id))) return undefined;
  return new Map([...stored].map(([tmdbId, { service_id }]) => [tmdbId, service_id]));
}

export const hasServices = (db: Queries): Promise<boolean> => hasRows(db.selectFrom("services"));

/** Returns the variants' service ids in order, without duplicates. */
export const serviceIdsOf = (variants: Variant[], ids: Map<number, number>): number[] => [
  ...new Set(variants.flatMap(({ tmdb_id }) => ids.get(tmdb_id) ?? [])),
];

/**
 * Returns the services that TMDB lists for the country, in TMDB's order, followed by any others
 * that have an offer there. Shops are included, since TMDB does not mark them.
 */
export function servicesIn(db: Queries, region: string): Promise<Provider[]> {
  return db
    .selectFrom("services")
    .leftJoin("listed_services as listed", (join) =>
      join.onRef("listed.service_id", "=", "services.id").on("listed.region", "=", region),
    )
    .select(["services.id", "name", "logo_url"])
    .where(({ eb, exists, selectFrom }) =>
      eb("listed.id", "is not", null).or(
        exists(
          selectFrom("offers")
            .select("offers.id")
            .whereRef("offers.service_id", "=", "services.id")
            .where("offers.region", "=", region),
        ),
      ),
    )
    .orderBy("listed.position", (order) => order.asc().nullsLast())
    .orderBy("services.id")
    .execute();
}
