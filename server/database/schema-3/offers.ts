import { createTable, runAll, type Step } from "./dialect.js";

/** Adds the tables for where films can be watched, and for which services each user has. */
export const addOffers: Step = (db, dialect) => {
  const { text, integer } = dialect;
  const belongsTo = (column: string, table: string): string =>
    `${column} ${integer} not null references ${table} (id) on delete cascade`;
  const movieId = belongsTo("movie_id", "movies");
  const serviceId = belongsTo("service_id", "services");
  const table = (name: string, columns: string): string => createTable(dialect, name, columns);
  return runAll(db, [
    table("services", `name ${text} not null, logo_url ${text}`),
    table(
      "service_variants",
      `${serviceId}, tmdb_id ${integer} not null unique, name ${text} not null, logo_url ${text},
      service_key ${text} not null`,
    ),
    table(
      "listed_services",
      `region ${text} not null, ${serviceId}, position ${integer} not null, unique (region, service_id)`,
    ),
    table(
      "offer_checks",
      `${movieId}, region ${text} not null, link ${text}, tmdb_id ${integer}, unique (movie_id, region)`,
    ),
    table(
      "offers",
      `${movieId}, region ${text} not null, ${serviceId}, kind ${text} not null,
      position ${integer} not null default 0, arrived_at ${text}, gone_at ${text},
      unique (movie_id, region, service_id, kind)`,
    ),
    table(
      "user_services",
      `${belongsTo("user_id", "users")}, ${serviceId}, unique (user_id, service_id)`,
    ),
    "create index offers_service_id_region on offers (service_id, region)",
    "create index users_region on users (region)",
  ]);
};
