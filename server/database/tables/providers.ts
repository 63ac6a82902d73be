import type { Generated } from "kysely";
import type { OfferKind } from "../../../protocol/services/providers.js";
import type { Row } from "./row.js";

export interface ProviderTables {
  /**
   * A streaming service. Services are never deleted, because users' settings refer to their ids.
   */
  services: Row & { name: string; logo_url: string | null };
  /** TMDB's entries for one service: its tiers, and its channels in other stores. */
  service_variants: Row & {
    service_id: number;
    tmdb_id: number;
    name: string;
    logo_url: string | null;
    /** `serviceKey` of `name`. */
    service_key: string;
  };
  /** TMDB's list of the services in a country, as of `created_at`. */
  listed_services: Row & { region: string; service_id: number; position: number };
  /**
   * Records that a film's offers in a country were fetched at `updated_at`, even if there were
   * none.
   */
  offer_checks: Row & {
    movie_id: number;
    region: string;
    link: string | null;
    /** The TMDB id that the offers were fetched for. */
    tmdb_id: number | null;
  };
  offers: Row & {
    movie_id: number;
    region: string;
    service_id: number;
    kind: OfferKind;
    position: Generated<number>;
    /** When the offer was first seen. Null if it already existed at the first check. */
    arrived_at: string | null;
    /** When the offer disappeared. Null while it is available. */
    gone_at: string | null;
  };
  user_services: Row & { user_id: number; service_id: number };
}
