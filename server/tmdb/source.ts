import { saveServerRegions } from "../catalogue/regions.js";
import type { Database } from "../database/database.js";
import { recordRun } from "../database/leases.js";
import type { Queries } from "../database/schema.js";
import { readSetting, saveSetting, serverRegions } from "../database/settings.js";
import type { RequestOptions, Tmdb, TmdbClient } from "./client.js";

export const SYNC_JOB = "sync";

/** A TMDB client that is configured with this database's language and regions. */
export interface Source extends Tmdb {
  /** Language of TMDB's responses, or "" for TMDB's default, which is English. */
  language: string;
  regions: string[];
  /** In a lookup, the user on whose behalf the requests are made. */
  userId?: number;
}

export async function withSettings(db: Queries, tmdb: Tmdb): Promise<Source> {
  const language = (await readSetting(db, "language")) ?? "";
  return {
    language,
    regions: await serverRegions(db),
    get: (path, query, schema) =>
      tmdb.get(path, { ...(language && { language }), ...query }, schema),
  };
}

export const withOptions = (client: TmdbClient, options: RequestOptions): Tmdb => ({
  get: (path, query, schema) => client.get(path, query, schema, options),
});

export interface Settings {
  regions?: string[] | undefined;
  language?: string | undefined;
}

/** Saves the operator's regions and language. If either has changed, a sync becomes due. */
export async function saveSettings(database: Database, given: Settings): Promise<void> {
  const { read } = database;
  const regions = `${given.regions}` === `${await serverRegions(read)}` ? undefined : given.regions;
  const language = given.language === (await readSetting(read, "language")) ? "" : given.language;
  if (!regions && !language) return;
  await database.write(async (db) => {
    if (regions) await saveServerRegions(db, regions);
    if (language) await saveSetting(db, "language", language);
    await recordRun(db, SYNC_JOB, { finished_at: null });
  });
}
