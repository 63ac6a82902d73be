// The dashboard's figures on following, by which an operator sees that embeds bring readers.

import { sql } from "kysely";
import type { Day } from "../../protocol/types.js";
import type { Queries } from "../database/schema.js";
import { Link } from "../http/components.js";
import { addDays, dayAsDate, formatDate, today } from "../util/days.js";

const SHOWN_FILMS = 10;
const SHOWN_WEEKS = 8;

/** Counts direct followers. A film with no date yet is upcoming unless its year has passed. */
function mostFollowed(db: Queries) {
  const day = today();
  return db
    .selectFrom("interests")
    .innerJoin("movies", "movies.id", "movie_id")
    .select(({ fn }) => ["movies.id", "title", "year", fn.countAll<number>().as("followers")])
    .where((eb) =>
      eb("last_release_on", ">=", day).or(
        eb("last_release_on", "is", null).and(
          eb("year", "is", null).or("year", ">=", Number(day.slice(0, 4))),
        ),
      ),
    )
    .groupBy("movies.id")
    .orderBy("followers", "desc")
    .orderBy("movies.id")
    .limit(SHOWN_FILMS)
    .execute();
}

const mondayOf = (day: Day): Day => addDays(day, -((dayAsDate(day).getUTCDay() + 6) % 7));

/** Counts each user in the week of the oldest follow that they still have. Latest week first. */
async function newFollowersByWeek(db: Queries): Promise<[monday: Day, count: number][]> {
  const thisWeek = mondayOf(today("UTC"));
  const mondays = Array.from({ length: SHOWN_WEEKS }, (_, ago) => addDays(thisWeek, -7 * ago));
  const firstFollows = db
    .selectFrom("interests")
    .select(sql<Day>`substr(min(created_at), 1, 10)`.as("day"))
    .groupBy("user_id");
  const days = await db
    .selectFrom(firstFollows.as("first_follows"))
    .select(({ fn }) => ["day", fn.countAll<number>().as("count")])
    .where("day", ">=", mondays.at(-1) ?? thisWeek)
    .groupBy("day")
    .execute();
  return mondays.map((monday) => [
    monday,
    days.reduce((sum, { day, count }) => sum + (mondayOf(day) === monday ? count : 0), 0),
  ]);
}

export async function followingSection(db: Queries) {
  const films = await mostFollowed(db);
  const weeks = await newFollowersByWeek(db);
  const busiest = Math.max(1, ...weeks.map(([, count]) => count));
  return (
    <>
      <h2>Most followed upcoming films</h2>
      {films.length === 0 && <p class="quiet">Nobody follows an upcoming film yet.</p>}
      <ol class="rows" id="most-followed">
        {films.map(({ id, title, year, followers }) => (
          <li>
            <span class="grow">
              <Link to={`/movies/${id}`}>{title}</Link> <span class="quiet">{year}</span>
            </span>
            <strong>{followers.toLocaleString("en-US")}</strong>
          </li>
        ))}
      </ol>

      <h2>New followers by week</h2>
      <p class="quiet">People who followed their first film. Weeks start on Monday, in UTC.</p>
      <ol class="rows" id="new-followers">
        {weeks.map(([monday, count]) => (
          <li>
            <time datetime={monday}>{formatDate(monday)}</time>
            <meter class="grow" value={count} max={busiest} aria-hidden="true" />
            <strong>{count.toLocaleString("en-US")}</strong>
          </li>
        ))}
      </ol>
    </>
  );
}
