// Returns everything that a widget needs at startup in one response. This is a query parameter and
// not a separate route, so that an older server responds to the same request with the plain list of
// interests.

import type { Context, MiddlewareHandler } from "hono";
import * as v from "valibot";
import type { Interest, Overview } from "../../protocol/types.js";
import { findCaller } from "../accounts/authentication.js";
import { currentUser } from "../accounts/current-user.js";
import { languageQuery, releaseQuery, toFilter } from "../catalogue/release-query.js";
import { validate } from "../errors/validation.js";
import { withMovies } from "../feeds/news-movies.js";
import { responseWithSecrets } from "../http/personal-response.js";
import { isSignUpOpen } from "../http/sign-up.js";
import { MOVIES, PEOPLE } from "../interests/interests.js";
import { toNewsItem } from "../news/entries.js";
import { findEntries } from "../news/log-entries.js";
import { hasServices } from "../providers/services.js";
import { today } from "../util/days.js";
import { followedFilms } from "./followed-films.js";

const MAX_NEWS_ITEMS = 20;

const detailsQuery = v.pick(releaseQuery, ["region", "language", "movie_id"]);

/** All of the route's parameters, for /openapi.json. */
export const overviewQuery = v.object({
  overview: v.optional(v.picklist(["account", "details"])),
  preview: v.optional(v.picklist(["true"])),
  ...detailsQuery.entries,
});

async function loadDetails(c: Context, interests: Interest[]): Promise<object> {
  const { read } = c.var.database;
  const { user } = c.var.caller;
  const query = validate(detailsQuery, c.req.query());
  const filter = await toFilter(read, query, { user, from: today(user.time_zone) });
  const entries = (await findEntries(read, user)).slice(0, MAX_NEWS_ITEMS);
  const news = (await withMovies(read, entries, query.language)).map(toNewsItem);
  const inNews = news.map(({ release }) => release.movie_id);
  const allowsPreview = c.req.query("preview") === "true";
  return {
    person_interests: await PEOPLE.list(read, user.id),
    region: filter.region ?? null,
    ...(await followedFilms(read, user.id, { filter, interests, inNews, allowsPreview })),
    news,
  };
}

export const showOverview: MiddlewareHandler = async (c, next) => {
  const overview = c.req.query("overview");
  if (overview !== "account" && overview !== "details") return next();
  const caller = await findCaller(c);
  const server = {
    has_mail: c.var.delivery.hasMail,
    allows_signup: await isSignUpOpen(c),
    has_providers: !!c.var.tmdb || (await hasServices(c.var.database.read)),
  };
  // Respond with 200, since browsers would log a 406 as a console error on every page with a
  // widget.
  if (!caller) return c.json({ user: null, server, interests: [] } satisfies Overview);
  c.set("caller", caller);
  const { language } = validate(languageQuery, c.req.query());
  const interests = await MOVIES.list(c.var.database.read, caller.user.id, undefined, language);
  const lists = {
    server,
    interests,
    ...(overview === "details" && (await loadDetails(c, interests))),
  };
  return responseWithSecrets(c, { user: await currentUser(c) }, lists);
};
