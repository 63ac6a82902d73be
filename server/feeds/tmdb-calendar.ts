import { addDays } from "../../protocol/util/days.js";
import { toFilter } from "../catalogue/release-query.js";
import { notFound, UnavailableError } from "../errors/errors.js";
import { CACHING, CachedResponse } from "../http/cached-response.js";
import { clientAddress } from "../http/origin.js";
import { withQuery } from "../http/paging.js";
import { redirect } from "../http/responses.js";
import { pathId } from "../http/router.js";
import type { WithQuery } from "../http/validators.js";
import { ownMoviesWith } from "../interests/find-movie.js";
import { SHORT_LOOKUP_MS } from "../interests/lookups.js";
import { TmdbError } from "../tmdb/client.js";
import { fetchFilm } from "../tmdb/films.js";
import { previewOf } from "../tmdb/preview.js";
import { today } from "../util/days.js";
import { CALENDAR_PAST_DAYS, emptyFeed } from "./build.js";
import { writeCalendar } from "./calendar.js";
import { filmCalendarPath, type filmCalendarQuery, filmCalendarRequest } from "./request.js";

/**
 * Responds with the calendar of a film that only TMDB knows, and stores nothing. Once the film is in
 * the catalogue, a subscription is redirected to its own calendar.
 */
export async function showTmdbCalendar(c: WithQuery<typeof filmCalendarQuery>): Promise<Response> {
  const { site, database, tmdb } = c.var;
  const query = c.req.valid("query");
  const tmdb_id = pathId(c);
  const [own] = await ownMoviesWith(database.read, { tmdb_id });
  if (own) return redirect(c, withQuery(filmCalendarPath(own.id), query));

  const source =
    (await tmdb?.lookups.forGuest(clientAddress(c), SHORT_LOOKUP_MS)) ?? notFound("movie");
  const film = await fetchFilm(source, tmdb_id).catch((cause: unknown) => {
    if (!(cause instanceof TmdbError)) throw cause;
    throw new UnavailableError(c.var.t("reminders.tmdbAway"), { cause });
  });
  const filter = await toFilter(database.read, query, {
    from: addDays(today(), -CALENDAR_PAST_DAYS),
  });
  const { movie, upcoming } = previewOf(film ?? notFound("movie"), filter);
  const calendar = writeCalendar({
    ...emptyFeed(site.url, filmCalendarRequest(0, query)),
    title: movie.title,
    entries: upcoming
      .filter(({ format }) => !query.format.length || query.format.includes(format))
      .map((release) => ({ release, revision: 0 })),
    eventId: ({ region, format, released_on }) =>
      `tmdb-${tmdb_id}-${region}-${format}-${released_on}`,
  });
  return new CachedResponse(calendar, "ics", CACHING.feed).respond(c);
}
