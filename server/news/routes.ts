import { Hono } from "hono";
import { showFormError } from "../accounts/account-page.js";
import { requireOwnKey, requireUser } from "../accounts/guards.js";
import { onFormError } from "../http/on-error.js";
import { query } from "../http/validators.js";
import { listOwnNews, newsQuery, showNewsFeed, testWebhook, usersNewsQuery } from "./handlers.js";

export const newsRoutes = new Hono()
  .get("/user/news.{json,xml}", requireUser, query(newsQuery), listOwnNews)
  .get("/user/:id/news.{json,atom}", query(usersNewsQuery), showNewsFeed)
  .get("/users/:id/news.{json,atom}", query(usersNewsQuery), showNewsFeed)
  .post("/account/webhook_test", requireOwnKey, onFormError(showFormError), testWebhook);
