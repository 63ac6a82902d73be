import { Hono } from "hono";
import { showFormError } from "../account-settings/account-page.js";
import { requireOwnKey, requireUser } from "../accounts/guards.js";
import {
  listOwnNews,
  newsQuery,
  showNewsFeed,
  testWebhook,
  usersNewsQuery,
} from "../feeds/news-handlers.js";
import { onFormError } from "../http/on-error.js";
import { query } from "../http/validators.js";

export const newsRoutes = new Hono()
  .get("/user/news.{json,xml}", requireUser, query(newsQuery), listOwnNews)
  .get("/user/:id/news.{json,atom}", query(usersNewsQuery), showNewsFeed)
  .get("/users/:id/news.{json,atom}", query(usersNewsQuery), showNewsFeed)
  .post("/account/webhook_test", requireOwnKey, onFormError(showFormError), testWebhook);
