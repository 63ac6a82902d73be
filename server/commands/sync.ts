import { TMDB_API, TmdbClient } from "../tmdb/client.js";
import { TMDB_NOTICE } from "../tmdb/credit.js";
import { LAST_PAGE } from "../tmdb/films.js";
import { syncCatalogue } from "../tmdb/sync.js";
import {
  addressFlag,
  type Command,
  count,
  DB_FLAG,
  mistake,
  numberFlag,
  showProgress,
  withDatabase,
} from "./command.js";

export const sync: Command = {
  summary: "fetch upcoming releases from TMDB, with TMDB_TOKEN from the environment",
  flags: {
    db: DB_FLAG,
    region: { value: "CODE", default: "US", help: "the country whose dates are wanted" },
    days: { value: "DAYS", default: "180", help: "how far ahead to look" },
    api: { value: "URL", default: TMDB_API, help: "TMDB's address" },
  },
  async run(invocation) {
    const region = invocation.flag("region").toUpperCase();
    if (!/^[A-Z]{2}$/.test(region)) mistake("--region takes a country's two letters, such as US.");
    const days = numberFlag(invocation, "days", 1, 3650);
    const token = process.env.TMDB_TOKEN?.trim().replace(/^Bearer /i, "");
    if (!token) mistake("Set TMDB_TOKEN to your TMDB read token or API key.");
    if (!/^[\w.=-]+$/.test(token)) mistake("TMDB_TOKEN holds a character that no token has.");
    const tmdb = new TmdbClient(addressFlag(invocation, "api"), token);

    const { added, refreshed, missing, releases, isCutOff, failures } = await withDatabase(
      invocation.flag("db"),
      (database) =>
        syncCatalogue(database, tmdb, { region, days }, (done, total) =>
          showProgress(`Fetching ${done} of ${count(total, "film")}`),
        ),
    );
    showProgress("");
    console.log(
      `${count(added, "movie")} added, ${refreshed} refreshed, ${missing} not at TMDB; ` +
        `${count(releases.added, "release")} added, ${releases.moved} moved, ` +
        `${releases.withdrawn} withdrawn.`,
    );
    if (isCutOff) console.log(`TMDB lists only ${LAST_PAGE} pages. Fewer --days would fit.`);
    console.log(`${TMDB_NOTICE}\nIts data may be kept for six months: sync at least once a month.`);
    if (failures.length > 0) {
      mistake(`${[...new Set(failures)].join(" ")} What was fetched is saved. Run sync again.`);
    }
  },
};
