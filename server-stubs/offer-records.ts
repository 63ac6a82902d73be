import type { OfferKind } from "../protocol/services/providers.js";
import type { Provider, Stored } from "../protocol/types.js";

export interface ServiceFields {
  name: string;
  logo_url?: string | null;
  /** Code of a country in which the service is available. @default every country */
  region?: string;
}

export interface OfferFields {
  /** The service's name. An unknown service is added automatically. */
  service: string;
  /** Whether the film can be streamed, rented or bought. @default "stream" */
  kind?: OfferKind;
  /** Code of the offer's country. @default the region given to `setRegion`, or else "US" */
  region?: string;
}

export interface Offer {
  service_id: number;
  kind: OfferKind;
  region: string;
}

export type OfferRecord = Stored & Offer & { movie_id: number };
export type UserServiceRecord = Stored & { user_id: number; service_id: number };
/** A streaming service. An `undefined` entry in `regions` means every country. */
export type ServiceRecord = Stored & Provider & { regions: Set<string | undefined> };
