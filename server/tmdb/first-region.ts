import { allRegions } from "../../protocol/language/regions.js";
import { saveServerRegions } from "../catalogue/regions.js";
import { storedReleases } from "../catalogue/schedule.js";
import type { Database } from "../database/database.js";
import type { Queries } from "../database/schema.js";
import { readSetting, saveSetting } from "../database/settings.js";
import { TmdbError } from "./client.js";
import { Failures } from "./failures.js";
import { fetchFilm } from "./films.js";
import type { Source } from "./source.js";

const REGION_SAMPLE_SIZE = 20;

/**
 * Schema version 1 stored one country's dates without recording the country. This infers it as the
 * country whose TMDB dates match the most stored dates.
 */
async function findFormerRegion(db: Queries, tmdb: Source): Promise<string | undefined> {
  const synced = db.selectFrom("releases").select("movie_id").where("source", "is not", null);
  const movies = await db
    .selectFrom("movies")
    .select(["id", "title", "tmdb_id"])
    .where("id", "in", synced.where("region", "is", null))
    .where("has_all_regions", "=", 0)
    .orderBy("last_release_on", "desc")
    .orderBy("id")
    .limit(REGION_SAMPLE_SIZE)
    .execute();
  if (movies.length === 0) return undefined;

  const votes = new Map<string | null | undefined, number>();
  const failures = new Failures(tmdb);
  for (const { id, title, tmdb_id } of movies) {
    await failures.attempt(title, async () => {
      const stored = await storedReleases(db, id);
      const film = tmdb_id ? await fetchFilm(tmdb, tmdb_id) : undefined;
      for (const { region, format, released_on } of film?.dates ?? []) {
        const fits = stored.some((own) => own.format === format && own.released_on === released_on);
        if (fits) votes.set(region, (votes.get(region) ?? 0) + 1);
      }
    });
  }
  // The choice is permanent, so fail instead of choosing without evidence.
  const [failure] = failures.messages;
  if (failure && (failures.isDown || votes.size === 0)) throw new TmdbError(failure);
  const regions = [...tmdb.regions, "US", ...allRegions()];
  return regions.sort((a, b) => (votes.get(b) ?? 0) - (votes.get(a) ?? 0))[0];
}

/**
 * Returns the source with at least one region. If the operator has configured none, one is chosen
 * and saved.
 */
export async function withRegions({ read, write }: Database, tmdb: Source): Promise<Source> {
  const known = await readSetting(read, "format_1_region");
  const former = known ?? (await findFormerRegion(read, tmdb));
  if (former && !known) await write((db) => saveSetting(db, "format_1_region", former));
  if (tmdb.regions.length > 0) return tmdb;
  const regions = [former ?? "US"];
  await write((db) => saveServerRegions(db, regions));
  return { ...tmdb, regions };
}
