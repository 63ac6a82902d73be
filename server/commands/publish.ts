import { normalizeLocale } from "../../protocol/language/language-tag.js";
import { LOOK_PROBLEM, LOOKS, type Look } from "../../protocol/release-list/looks.js";
import { NEW_FOR_DAYS } from "../../protocol/releases/film-state.js";
import { listRevisedReleases, type ReleaseFilter } from "../catalogue/releases.js";
import { databaseExists } from "../database/location.js";
import { withCurrentSource, withScratchCopy } from "../database/reading.js";
import type { Queries } from "../database/schema.js";
import { regionFor } from "../database/settings.js";
import { CALENDAR_PAST_DAYS } from "../feeds/build.js";
import { siteAt } from "../http/site.js";
import { count } from "../language/plural.js";
import { translatorFor } from "../language/translator.js";
import { LIMITS } from "../limits/limits.js";
import { type Publication, publishedFiles } from "../publishing/files.js";
import { assertNoForeignFiles, replaceFiles } from "../publishing/folder.js";
import { reportLines, watchlistReleases } from "../publishing/watchlist.js";
import { withRegions } from "../tmdb/first-region.js";
import { withSettings } from "../tmdb/source.js";
import { addDays, today } from "../util/days.js";
import { type Command, DB_FLAG, fail, type Invocation, numberFlag, urlFlag } from "./command.js";
import { inputFile } from "./input-file.js";
import { API_FLAG, hasTmdbToken, regionFlag, tmdbClient } from "./tmdb-flags.js";

type Content = Pick<Publication, "title" | "entries">;

type Audience = Pick<ReleaseFilter, "region" | "language"> & { look: Look | undefined };

const filterFor = async (
  db: Queries,
  { region, language, look }: Audience,
): Promise<ReleaseFilter> => ({
  from: addDays(today(), -Math.max(CALENDAR_PAST_DAYS, look ? NEW_FOR_DAYS : 0)),
  region: region ?? (await regionFor(db)),
  language,
});

const fromCatalogue = ({ flag }: Invocation, audience: Audience): Promise<Content> =>
  withCurrentSource(flag("db"), ({ snapshot }) =>
    snapshot(async (db) => ({
      title: translatorFor(audience.language)("feeds.upcoming"),
      entries: await listRevisedReleases(db, {
        ...(await filterFor(db, audience)),
        isListed: true,
      }),
    })),
  );

async function fromWatchlist(invocation: Invocation, audience: Audience): Promise<Content> {
  const { flag, isSet } = invocation;
  const file = Buffer.concat([...inputFile(flag("watchlist"), LIMITS.uploadBytes)()]);
  const client = hasTmdbToken() ? tmdbClient(invocation, "tmdb-api") : undefined;
  const hasCatalogue = isSet("db") || databaseExists(flag("db"));
  if (!client && !hasCatalogue)
    fail("A watchlist has no dates. Set TMDB_TOKEN, or name a catalogue with --db.");
  const { entries, report } = await withScratchCopy(
    flag("db"),
    async (scratch) => {
      // Assign regions first, as a sync does. Dates stored by release 1.0 have no region yet, and a
      // refresh would drop them.
      if (client) await withRegions(scratch, await withSettings(scratch.read, client));
      return watchlistReleases(scratch, file, await filterFor(scratch.read, audience), client);
    },
    { mustExist: hasCatalogue },
  );
  for (const line of reportLines(report)) console.log(line);
  const { added = 0, unknown = [] } = report ?? {};
  if (added === 0 && unknown.length > 0)
    fail("No row of the watchlist fits a film, so nothing was written.");
  const dated = new Set(
    entries
      .filter(({ release }) => release.released_on >= today())
      .map(({ release }) => release.movie_id),
  );
  if (added > dated.size)
    console.log(
      `${count(added - dated.size, "film has", "films have")} no upcoming date in this region yet.`,
    );
  return { title: translatorFor(audience.language)("feeds.waitingFor"), entries };
}

function languageFlag({ flag, isSet }: Invocation): string | undefined {
  if (!isSet("language")) return undefined;
  return (
    normalizeLocale(flag("language")) ??
    fail("--language must be a language tag, such as de or en-GB.")
  );
}

function lookFlag({ flag, isSet }: Invocation): Look | undefined {
  if (!isSet("look")) return undefined;
  return LOOKS.find((look) => look === flag("look")) ?? fail(`--look ${LOOK_PROBLEM}.`);
}

export const publish: Command = {
  summary: "write the public feeds as static files",
  argument: "DIR",
  flags: {
    db: DB_FLAG,
    url: { value: "URL", help: "the address that the folder will have" },
    limit: { value: "COUNT", default: "20", help: "how many releases a list shows" },
    region: { value: "CODE", help: "the country whose dates it has" },
    language: { value: "TAG", help: "the language of its words, dates and titles, such as de" },
    look: { value: "NAME", help: "card or posters: releases.js then needs no CSS of yours" },
    watchlist: {
      value: "FILE",
      help: "only this export's films; with TMDB_TOKEN, they are looked up",
    },
    "tmdb-api": API_FLAG,
    force: { help: "also replace files that MovieList did not write" },
  },
  async run(invocation) {
    const { argument: folder, isSet } = invocation;
    const url = isSet("url") ? siteAt(urlFlag(invocation, "url")).url : "";
    const limit = numberFlag(invocation, "limit", 1, LIMITS.pageSize);
    const language = languageFlag(invocation);
    const look = lookFlag(invocation);
    const content = await (isSet("watchlist") ? fromWatchlist : fromCatalogue)(invocation, {
      region: regionFlag(invocation),
      language,
      look,
    });
    const files = publishedFiles({ ...content, language, url, limit, look });
    if (!isSet("force")) assertNoForeignFiles(folder, files);
    const changed = replaceFiles(folder, files);
    const upcoming = content.entries.filter(({ release }) => release.released_on >= today());
    console.log(
      `${count(upcoming.length, "upcoming release")}; ${changed} of ${files.size} files in ${folder} changed.`,
    );
  },
};
