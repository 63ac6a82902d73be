import { createTable, runAll, type Step } from "./dialect.js";

export const addKnownDates: Step = (db, dialect) => {
  const { text, integer } = dialect;
  return runAll(db, [
    `alter table users add column time_zone ${text}`,
    `alter table news add column except_region ${text}`,
    `alter table news add column person_id ${integer}`,
    createTable(
      dialect,
      "known_dates",
      `channel_id ${integer} not null references channels (id) on delete cascade,
      movie_id ${integer} not null references movies (id) on delete cascade,
      release_id ${integer} not null, release_created_at ${text} not null, format ${text} not null,
      region ${text}, note ${text}, released_on ${text} not null, is_out ${integer} not null`,
    ),
    "create index known_dates_channel_id_movie_id on known_dates (channel_id, movie_id)",
    "create index known_dates_movie_id on known_dates (movie_id)",
    "create index known_dates_released_on on known_dates (released_on)",
  ]);
};
