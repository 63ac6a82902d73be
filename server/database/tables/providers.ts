import type { Generated } from "kysely";
import type { OfferKind } from "../../../protocol/services/providers.js";
import type { Row } from "./row.js";

export interface ProviderTables {
  /** Users' settings hold these ids, so a service is never deleted. */
  services: Row & { name: string; logo_url: string | null };
  /** TMDB's entries for a service: its tiers, and its channels in other shops. */
  service_variants: Row & {
    service_id: number;
    tmdb_id: number;
    name: string;
    logo_url: string | null;
    /** `serviceKey` of the name. */
    service_key: string;
  };
  /** TMDB's list of a country's services, as of `created_at`. */
  listed_services: Row & { region: string; service_id: number; position: number };
  /** A film's offers in a country are known, as of `updated_at`, even if there are none. */
  offer_checks: Row & {
    movie_id: number;
    region: string;
    link: string | null;
    /** The film that TMDB was asked about. */
    tmdb_id: number | null;
  };
  offers: Row & {
    movie_id: number;
    region: string;
    service_id: number;
    kind: OfferKind;
    position: Generated<number>;
    /** When it was first seen. Null if it was there at the first look. */
    arrived_at: string | null;
    /** Null while it is on offer. */
    gone_at: string | null;
  };
  user_services: Row & { user_id: number; service_id: number };
}
