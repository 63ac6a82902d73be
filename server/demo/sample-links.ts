import { updateMovie } from "../catalogue/movies.js";
import { updateRelease } from "../catalogue/release-changes.js";
import { listReleases } from "../catalogue/releases.js";
import type { Queries } from "../database/schema.js";

/** Adds placeholder trailer, ticket and shop URLs to the sample data. */
export async function addSampleLinks(db: Queries): Promise<void> {
  for (const release of await listReleases(db, {})) {
    const { movie, format } = release;
    const seller = format === "theater" ? "tickets" : "shop";
    await updateMovie(db, movie, { trailer_url: `https://example.com/trailers/${movie.id}` });
    await updateRelease(db, release, { url: `https://example.com/${seller}/${movie.id}` });
  }
}
