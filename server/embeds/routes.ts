import { Hono } from "hono";
import { loadViewer } from "../accounts/guards.js";
import { query } from "../http/validators.js";
import { choicesQuery } from "./embed-choices.js";
import { showEmbed } from "./embed-page.js";
import { embedQuery } from "./embeds.js";
import { showFrame, withFrameableNotFound } from "./frames.js";
import { oembedQuery, showOembed } from "./oembed.js";
import { showOverview } from "./overview.js";

export const embedRoutes = new Hono()
  .get("/releases/frame", query(embedQuery), showFrame)
  .get("/user/:id/notifications/frame", withFrameableNotFound, query(embedQuery), showFrame)
  .get("/users/:id/notifications/frame", withFrameableNotFound, query(embedQuery), showFrame)
  .get("/movies/:id/frame", withFrameableNotFound, query(embedQuery), showFrame)
  .get("/oembed.json", query(oembedQuery), showOembed)
  .get("/embed", loadViewer, query(choicesQuery), showEmbed);

export const overviewRoutes = new Hono().get("/user/interests.json", showOverview);
