import { runAll, type Step } from "./dialect.js";

export const addLinks: Step = (db, { text, integer, watch }) =>
  runAll(db, [
    `alter table movies add column trailer_url ${text}`,
    `alter table movies add column runtime ${integer}`,
    `alter table translations add column trailer_url ${text}`,
    ...["releases", "news", "known_dates"].map(
      (table) => `alter table ${table} add column url ${text}`,
    ),
    `alter table releases add column replaced_url ${text}`,
    ...watch("movies_links", {
      table: "movies",
      event: "update",
      when: `new.last_release_on is not null
        and (old.trailer_url is distinct from new.trailer_url or old.runtime is distinct from new.runtime)`,
      notes: [
        ["movie", "old.id"],
        ["listed", "0", "new.listing = 'listed'"],
      ],
    }),
  ]);
