import { DEFAULT_REGION } from "../protocol/language/regions.js";
import { noProviders, unknownServiceProblem } from "../protocol/services/providers.js";
import type { MovieProviders, Provider } from "../protocol/types.js";
import { check } from "./fields.js";
import type { Offer, OfferFields, OfferRecord, ServiceFields } from "./offer-records.js";
import type { Records } from "./records.js";

const toProvider = ({ id, name, logo_url }: Provider): Provider => ({ id, name, logo_url });

export function addService({ services }: Records, fields: ServiceFields): Provider {
  const { name, logo_url, region } = fields;
  const service =
    services.rows.find((each) => each.name === name) ??
    services.add({ name, logo_url: null, regions: new Set() });
  if (logo_url !== undefined) service.logo_url = logo_url;
  service.regions.add(region);
  return toProvider(service);
}

export function toOffer(records: Records, fields: OfferFields): Offer {
  const { service, kind = "stream", region = records.region ?? DEFAULT_REGION } = fields;
  return { service_id: addService(records, { name: service, region }).id, kind, region };
}

export const offersOf = ({ offers }: Records, movieId: number): OfferRecord[] =>
  offers.rows.filter(({ movie_id }) => movie_id === movieId);

export function addOffer(records: Records, movie_id: number, fields: OfferFields): void {
  const offer = toOffer(records, fields);
  const alreadyExists = offersOf(records, movie_id).some(
    ({ service_id, kind, region }) =>
      service_id === offer.service_id && kind === offer.kind && region === offer.region,
  );
  if (!alreadyExists) records.offers.add({ ...offer, movie_id });
}

export const servicesIn = ({ services }: Records, region: string): Provider[] =>
  services.rows
    .filter(({ regions }) => regions.has(region) || regions.has(undefined))
    .map(toProvider);

/** Groups a film's offers in one region by kind. Returns undefined if it has none there. */
export function providersFrom(
  { services }: Records,
  offers: Offer[],
  region: string,
  tmdbId: number | null,
): MovieProviders | undefined {
  const local = offers.filter((offer) => offer.region === region);
  if (local.length === 0) return undefined;
  const link = tmdbId ? `https://www.themoviedb.org/movie/${tmdbId}/watch?locale=${region}` : null;
  const providers = noProviders(region, link);
  for (const { kind, service_id } of local) {
    const service = services.find(service_id);
    if (service) providers[kind].push(toProvider(service));
  }
  return providers;
}

export const providersOf = (records: Records, movieId: number, region: string) =>
  providersFrom(
    records,
    offersOf(records, movieId),
    region,
    records.movies.find(movieId)?.tmdb_id ?? null,
  );

export function checkServices({ services }: Records, ids: number[]): void {
  const unknown = ids.find((id) => !services.find(id));
  check({ services: unknown !== undefined && unknownServiceProblem(unknown) });
}

/**
 * Replaces a user's services. As on the server, a service that the user already had keeps its row,
 * and so the time at which it was chosen.
 */
export function setServices(records: Records, user_id: number, ids: number[]): void {
  const { userServices } = records;
  userServices.remove((row) => row.user_id === user_id && !ids.includes(row.service_id));
  for (const service_id of ids)
    if (!records.servicesOf(user_id).includes(service_id))
      userServices.add({ user_id, service_id });
}
