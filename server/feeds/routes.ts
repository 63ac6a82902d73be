import { Hono } from "hono";
import { requireUser } from "../accounts/guards.js";
import { query } from "../http/validators.js";
import { forFilmList } from "../interests/listed-films.js";
import { showFilmListFeed } from "./film-list.js";
import { listOwnReleases, showFeed, showFilmCalendar } from "./handlers.js";
import { listOwnNews, newsQuery, showNewsFeed, usersNewsQuery } from "./news-handlers.js";
import { FEED_EXTENSIONS, feedQuery, filmCalendarQuery, jsonQuery } from "./request.js";

export const feedRoutes = new Hono()
  .get("/user/news.{json,xml}", requireUser, query(newsQuery), listOwnNews)
  .get("/user/:id/news.{json,atom}", query(usersNewsQuery), showNewsFeed)
  .get("/users/:id/news.{json,atom}", query(usersNewsQuery), showNewsFeed)
  .get("/user/notifications.{json,xml}", requireUser, query(jsonQuery), listOwnReleases)
  .get("/movies/:id/releases.ics", query(filmCalendarQuery), showFilmCalendar);

for (const extension of FEED_EXTENSIONS) {
  feedRoutes
    .get(
      `/releases.${extension}`,
      query(feedQuery(extension, false)),
      forFilmList(showFilmListFeed),
      showFeed,
    )
    .get(`/user/:id/notifications.${extension}`, query(feedQuery(extension, true)), showFeed)
    .get(`/users/:id/notifications.${extension}`, query(feedQuery(extension, true)), showFeed);
}
