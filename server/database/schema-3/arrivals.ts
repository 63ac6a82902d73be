import { createTable, runAll, type Step } from "./dialect.js";

export const addArrivals: Step = (db, dialect) => {
  const { text, integer } = dialect;
  return runAll(db, [
    `alter table users add column region_changed_at ${text}`,
    createTable(
      dialect,
      "told_arrivals",
      `channel_id ${integer} not null references channels (id) on delete cascade,
      movie_id ${integer} not null references movies (id) on delete cascade,
      service_id ${integer} not null references services (id) on delete cascade`,
    ),
    "create index told_arrivals_channel_id on told_arrivals (channel_id)",
    "create index told_arrivals_movie_id on told_arrivals (movie_id)",
    "create index offers_arrivals on offers (arrived_at) where arrived_at is not null",
  ]);
};
