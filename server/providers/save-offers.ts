import { type Selectable, sql } from "kysely";
import { OFFER_KINDS, type OfferKind } from "../../protocol/services/providers.js";
import { follows } from "../database/follows.js";
import { lock } from "../database/locks.js";
import { differs, findRows, insertRows, updateRow } from "../database/records.js";
import type { Queries, Tables } from "../database/schema.js";
import { serverRegions } from "../database/settings.js";
import { now, timestamps } from "../util/days.js";
import { saveServices, serviceIdsOf, type Variant } from "./services.js";

const DAY = 86_400_000;
/** An offer that returns within this many days is treated as never having left. */
const GONE_OFFER_RETENTION_DAYS = 30;
/**
 * If a film goes unchecked and unfollowed for longer, a new offer may have existed for months, so
 * it is not an arrival.
 */
const MAX_CHECK_GAP_DAYS = 7;

export type RegionOffers = { link: string | null } & Record<OfferKind, Variant[]>;
/** A film's offers, keyed by country. An omitted country has no offers. */
export type FilmOffers = Record<string, RegionOffers>;

type Check = Selectable<Tables["offer_checks"]>;

const NO_OFFERS: RegionOffers = { link: null, stream: [], rent: [], buy: [] };

const daysAfter = (time: string, days: number): string =>
  new Date(Date.parse(time) + days * DAY).toISOString();

export const variantsIn = (offers: RegionOffers): Variant[] =>
  OFFER_KINDS.flatMap((kind) => offers[kind]);

/**
 * Returns the server's regions and its users' regions. This runs for every film, so the query skips
 * through the index from one country to the next instead of scanning the users.
 */
async function regionsInUse(db: Queries): Promise<string[]> {
  const { rows } = await sql<{ region: string }>`
    with recursive used (region) as (
      select min(region) from users
      union all
      select (select min(region) from users where users.region > used.region) from used
      where used.region is not null
    ) select region from used where region is not null`.execute(db);
  const ofServer = await serverRegions(db);
  return [...new Set([...ofServer, ...rows.map(({ region }) => region)])].filter(Boolean);
}

/**
 * Returns the regions in which an offer that the last check lacked can be treated as a new arrival.
 */
async function comparableRegions(db: Queries, movieId: number, checks: Check[]): Promise<string[]> {
  const staleAt = (check: Check): string => daysAfter(check.updated_at, MAX_CHECK_GAP_DAYS);
  let since = now();
  if (checks.some((check) => staleAt(check) <= since)) {
    const { first } = await db
      .selectFrom(follows(db, { movieIds: [movieId] }))
      .select((eb) => eb.fn.min<string | null>("followed_at").as("first"))
      .executeTakeFirstOrThrow();
    if (first && first < since) since = first;
  }
  return checks.filter((check) => staleAt(check) > since).map(({ region }) => region);
}

async function saveRegion(
  db: Queries,
  place: { movie_id: number; region: string },
  offers: RegionOffers,
  arrived_at: string | null,
): Promise<void> {
  const ids = await saveServices(db, variantsIn(offers));
  const current = OFFER_KINDS.flatMap((kind) =>
    serviceIdsOf(offers[kind], ids).map((service_id, position) => ({ kind, service_id, position })),
  );
  const keyOf = (offer: { kind: OfferKind; service_id: number }): string =>
    `${offer.kind} ${offer.service_id}`;
  const added = new Map(current.map((offer) => [keyOf(offer), offer]));
  const stored = db.selectFrom("offers").selectAll();
  for (const offer of await stored.where((eb) => eb.and(place)).execute()) {
    const same = added.get(keyOf(offer));
    added.delete(keyOf(offer));
    const changes = same
      ? { position: same.position, gone_at: null }
      : { gone_at: offer.gone_at ?? now() };
    if (differs(offer, changes))
      await updateRow(db, "offers", offer.id, { ...changes, updated_at: now() });
  }
  const rows = [...added.values()].map((offer) => ({ ...place, ...offer, arrived_at }));
  await insertRows(db, "offers", rows);
}

/** Deletes a movie's offers in the given regions, or in all regions by default. */
export async function forgetOffers(
  db: Queries,
  movieId: number,
  regions?: string[],
): Promise<void> {
  for (const table of ["offers", "offer_checks"] as const) {
    const all = db.deleteFrom(table).where("movie_id", "=", movieId);
    await (regions ? all.where("region", "in", regions) : all).execute();
  }
}

/**
 * Stores TMDB's current offers for the countries in use. Does nothing if `offers` is undefined,
 * which means that the response lacked that part.
 */
export async function saveOffers(
  db: Queries,
  movie_id: number,
  offers: FilmOffers | undefined,
): Promise<void> {
  if (!offers) return;
  await lock(db, "catalogue");
  const regions = await regionsInUse(db);
  const movie = db.selectFrom("movies").select("tmdb_id").where("id", "=", movie_id);
  const { tmdb_id } = await movie.executeTakeFirstOrThrow();
  const checks = await findRows(db, "offer_checks", "movie_id", [movie_id]);
  const unused = checks.map(({ region }) => region).filter((region) => !regions.includes(region));
  if (unused.length > 0) await forgetOffers(db, movie_id, unused);
  await db
    .deleteFrom("offers")
    .where("movie_id", "=", movie_id)
    .where("gone_at", "<", daysAfter(now(), -GONE_OFFER_RETENTION_DAYS))
    .execute();

  const ofSameFilm = checks.filter((check) => check.tmdb_id === tmdb_id);
  const comparable = await comparableRegions(db, movie_id, ofSameFilm);
  for (const region of regions) {
    const local = offers[region] ?? NO_OFFERS;
    const arrivedAt = comparable.includes(region) ? now() : null;
    await saveRegion(db, { movie_id, region }, local, arrivedAt);
    const check = { link: local.link, tmdb_id, updated_at: now() };
    await db
      .insertInto("offer_checks")
      .values({ ...timestamps(), movie_id, region, ...check })
      .onConflict((conflict) => conflict.columns(["movie_id", "region"]).doUpdateSet(check))
      .execute();
  }
}

/**
 * Deletes the offers and service lists last fetched before `day`. Offers expire separately from
 * their film, because TMDB's responses can lack them for months.
 */
export async function forgetOffersBefore(db: Queries, day: string): Promise<void> {
  const expired = db.selectFrom("offer_checks").select(["movie_id", "region"]);
  for (const { movie_id, region } of await expired.where("updated_at", "<", day).execute())
    await forgetOffers(db, movie_id, [region]);
  await db.deleteFrom("listed_services").where("created_at", "<", day).execute();
}
