import type { Layout } from "../../../protocol/tables/columns.js";
import { headerKey } from "../../../protocol/tables/header-key.js";
import { PREMIERE_HEADERS } from "../../../protocol/tables/headers.js";
import type { Queries } from "../../database/schema.js";
import { today } from "../../util/days.js";
import { staged } from "./staged-dates.js";

/** A screening more than this many years after a film's year is a revival rather than a release. */
const REVIVAL_YEARS = 2;

/**
 * Whether the staged dates are screenings for a different period than the same films' stored dates,
 * such as February's programme after January's. A corrected programme, by contrast, covers the same
 * period again.
 */
export async function isFurtherProgramme(db: Queries, layout: Layout): Promise<boolean> {
  const dates = staged(db).selectFrom("staged_dates").where("is_cancelled", "=", 0);
  const { first, last, anyTime } = await dates
    .select(({ fn }) => [
      fn.min("released_on").as("first"),
      fn.max("released_on").as("last"),
      fn.max("time").as("anyTime"),
    ])
    .executeTakeFirstOrThrow();
  if (!first) return false;

  const upcoming = staged(db)
    .selectFrom("releases")
    .innerJoin("movies", "movies.id", "releases.movie_id")
    .where("releases.released_on", ">=", today())
    .where(({ exists, selectFrom }) =>
      exists(
        selectFrom("staged_dates")
          .select("line")
          .where("is_cancelled", "=", 0)
          .whereRef("staged_dates.movie_id", "=", "releases.movie_id")
          .whereRef("staged_dates.format", "=", "releases.format"),
      ),
    );
  const tally = await upcoming
    .select((eb) => [
      eb.fn.countAll().as("all"),
      eb.fn
        .countAll()
        .filterWhere(eb.between("releases.released_on", first, last))
        .as("within"),
      eb.fn
        .countAll()
        .filterWhere("movies.year", "<", Number(first.slice(0, 4)) - REVIVAL_YEARS)
        .as("revivals"),
    ])
    .executeTakeFirstOrThrow();
  const isMost = (part: unknown): boolean => Number(part) > Number(tally.all) / 2;
  const header = layout.used.get("released_on");
  const namesReleases = !header || PREMIERE_HEADERS.includes(headerKey(header));
  const areScreenings = !!anyTime || !namesReleases || isMost(tally.revivals);
  return areScreenings && isMost(Number(tally.all) - Number(tally.within));
}
