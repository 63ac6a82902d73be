import { createTable, runAll, type Step } from "./dialect.js";

export const addReminders: Step = (db, dialect) => {
  const { text, integer } = dialect;
  const forAddress = `mailbox_id ${integer} not null references mailboxes (id) on delete cascade,
    address_hash ${text} not null`;
  return runAll(db, [
    createTable(
      dialect,
      "mailboxes",
      `hash ${text} not null unique, is_blocked ${integer} not null default 0`,
    ),
    createTable(
      dialect,
      "reminders",
      `${forAddress}, movie_id ${integer} references movies (id) on delete cascade,
      tmdb_id ${integer}, tmdb_title ${text}, region ${text}, language ${text}, time_zone ${text}`,
    ),
    createTable(
      dialect,
      "reminder_links",
      `${forAddress}, letter_id ${integer} not null unique, address ${text},
      hash ${text} unique, block_hash ${text} unique, is_used ${integer} not null default 0`,
    ),
    "create index reminders_by_mailbox on reminders (mailbox_id)",
    "create index reminders_by_movie on reminders (movie_id)",
    "create index reminder_links_by_mailbox on reminder_links (mailbox_id)",
  ]);
};
