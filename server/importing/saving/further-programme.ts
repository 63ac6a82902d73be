import type { Layout } from "../../../protocol/tables/columns.js";
import { headerKey } from "../../../protocol/tables/header-key.js";
import { PREMIERE_HEADERS } from "../../../protocol/tables/headers.js";
import type { Queries } from "../../database/schema.js";
import { addDays, today } from "../../util/days.js";
import { staged } from "./staged-dates.js";

/** A screening more than this many years after a film's year is a revival rather than a release. */
const REVIVAL_YEARS = 2;
/** A single date has no period, so it stands for this many days on either side. */
const SINGLE_ROW_DAYS = 3;

/**
 * Whether the staged dates are screenings for a different period than the same films' stored dates,
 * such as February's programme after January's. A corrected programme, by contrast, covers the same
 * period again: at least half of its films have a stored date in it.
 */
export async function isFurtherProgramme(db: Queries, layout: Layout): Promise<boolean> {
  const dates = staged(db).selectFrom("staged_dates").where("is_cancelled", "=", 0);
  const { first, last, anyTime, count } = await dates
    .select(({ fn }) => [
      fn.min("released_on").as("first"),
      fn.max("released_on").as("last"),
      fn.max("time").as("anyTime"),
      fn.countAll().as("count"),
    ])
    .executeTakeFirstOrThrow();
  if (!first) return false;
  const margin = Number(count) === 1 ? SINGLE_ROW_DAYS : 0;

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
      eb.fn.count("movies.id").distinct().as("all"),
      eb.fn
        .count("movies.id")
        .distinct()
        .filterWhere(
          eb.between("releases.released_on", addDays(first, -margin), addDays(last, margin)),
        )
        .as("within"),
      eb.fn
        .count("movies.id")
        .distinct()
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
