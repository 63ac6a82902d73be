import { withLeaseWhenFree } from "../database/leases.js";
import { count } from "../language/plural.js";
import { TMDB_NOTICE } from "../tmdb/credit.js";
import { LAST_PAGE } from "../tmdb/films.js";
import { recordedSync } from "../tmdb/jobs.js";
import { SYNC_JOB, saveSettings } from "../tmdb/source.js";
import { DEFAULT_DAYS } from "../tmdb/sync.js";
import { type Command, DB_FLAG, fail, numberFlag, showProgress, withDatabase } from "./command.js";
import { API_FLAG, SETTING_FLAGS, settingFlags, tmdbClient } from "./tmdb-flags.js";

const onProgress = (done: number, total: number): void =>
  showProgress(`Fetching ${done} of ${count(total, "film")}`);

export const sync: Command = {
  summary: "fetch upcoming releases from TMDB, with TMDB_TOKEN from the environment",
  flags: {
    db: DB_FLAG,
    ...SETTING_FLAGS,
    days: { value: "DAYS", default: `${DEFAULT_DAYS}`, help: "how far ahead to look" },
    api: API_FLAG,
  },
  async run(invocation) {
    const settings = settingFlags(invocation);
    const days = numberFlag(invocation, "days", 1, 3650);
    const tmdb = tmdbClient(invocation, "api");

    const { added, refreshed, missing, releases, isCutOff, failure } = await withDatabase(
      invocation.flag("db"),
      (database) => {
        showProgress("Waiting for another sync to end");
        return withLeaseWhenFree(database, SYNC_JOB, async (signal) => {
          showProgress("Listing films");
          await saveSettings(database, settings);
          return recordedSync(database, tmdb, { days, signal, onProgress });
        });
      },
    );
    showProgress("");
    console.log(
      `${count(added, "movie")} added, ${refreshed} refreshed, ${missing} not at TMDB; ` +
        `${count(releases.added, "release")} added, ${releases.moved} moved, ` +
        `${releases.withdrawn} withdrawn.`,
    );
    if (isCutOff) console.log(`TMDB lists only ${LAST_PAGE} pages. Fewer --days would fit.`);
    console.log(`${TMDB_NOTICE}\nIts data may be kept for six months: sync at least once a month.`);
    if (failure) fail(`${failure} What was fetched is saved. Run sync again.`);
  },
};
