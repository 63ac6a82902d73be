import type { Tables } from "./schema.js";

/**
 * Number of rows to copy per batch, for every table. Each table is listed after the tables that it
 * references.
 */
export const BATCH_SIZES: Record<keyof Tables, number> = {
  settings: 500,
  jobs: 500,
  movies: 500,
  other_titles: 500,
  translations: 500,
  people: 500,
  roles: 500,
  releases: 500,
  rejected_dates: 500,
  rejected_roles: 500,
  former_values: 500,
  aliases: 500,
  person_aliases: 500,
  deleted_movies: 500,
  services: 500,
  service_variants: 500,
  listed_services: 500,
  offer_checks: 500,
  offers: 500,
  news: 500,
  images: 5,
  users: 500,
  user_services: 500,
  site_grants: 500,
  keys: 500,
  mailed_codes: 500,
  interests: 500,
  person_interests: 500,
  watchlists: 500,
  watchlist_rows: 500,
  channels: 500,
  known_dates: 500,
  told_arrivals: 500,
  outbox: 500,
  mailboxes: 500,
  reminders: 500,
  reminder_links: 500,
  uploads: 1,
  form_results: 50,
};

export const TABLES = Object.keys(BATCH_SIZES) as (keyof Tables)[];
