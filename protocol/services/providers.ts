import type { MovieProviders } from "../types.js";

export const OFFER_KINDS = ["stream", "rent", "buy"] as const;
export type OfferKind = (typeof OFFER_KINDS)[number];

export const noProviders = (region: string, link: string | null = null): MovieProviders => ({
  region,
  link,
  stream: [],
  rent: [],
  buy: [],
});

export const unknownServiceProblem = (id: number): string =>
  `has ${id}, which is not in /providers.json`;
