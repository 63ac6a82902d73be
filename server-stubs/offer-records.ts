import type { OfferKind } from "../protocol/services/providers.js";
import type { Provider, Stored } from "../protocol/types.js";

export interface ServiceFields {
  name: string;
  logo_url?: string | null;
  /** @default every country */
  region?: string;
}

export interface OfferFields {
  /** A service's name. One that is new is added. */
  service: string;
  /** @default "stream" */
  kind?: OfferKind;
  /** @default the server's first, else "US" */
  region?: string;
}

export interface Offer {
  service_id: number;
  kind: OfferKind;
  region: string;
}

export type OfferRecord = Stored & Offer & { movie_id: number };
export type UserServiceRecord = Stored & { user_id: number; service_id: number };
/** Among its `regions`, undefined stands for all. */
export type ServiceRecord = Stored & Provider & { regions: Set<string | undefined> };
