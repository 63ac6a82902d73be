import { type Context, Hono } from "hono";
import type { Delivery } from "./accounts/channel-settings.js";
import { accountRoutes, unsubscribeRoutes } from "./accounts/routes.js";
import { Throttle } from "./accounts/throttle.js";
import { adminRoutes, adminUploads } from "./admin/routes.js";
import { newsRoutes } from "./alerts/routes.js";
import { catalogueRoutes, imageUploads } from "./catalogue/routes.js";
import type { Database } from "./database/database.js";
import { checkHealth } from "./database/health.js";
import { DEFAULT_WEBHOOK_HOSTS } from "./delivery/webhook-hosts.js";
import { FeedCache } from "./feeds/cache.js";
import { feedRoutes } from "./feeds/routes.js";
import { allowAllOrigins, defaultHeaders } from "./http/headers.js";
import { chooseLanguage } from "./http/language.js";
import { methodOverride } from "./http/method-override.js";
import { onError } from "./http/on-error.js";
import { rejectCrossSiteForms } from "./http/origin.js";
import { RailsRouter, rejectUnrouted } from "./http/router.js";
import type { Site } from "./http/site.js";
import { staticFiles } from "./http/static-files.js";
import { readBody } from "./http/validators.js";
import { finishFollow } from "./interests/follow-after-login.js";
import type { TmdbServices } from "./interests/lookups.js";
import { interestRoutes, interestUploads, providerRoutes } from "./interests/routes.js";
import { showDescription } from "./openapi/document.js";
import { blockRoutes, reminderRoutes } from "./reminders/routes.js";
import { browseRoutes, overviewRoutes } from "./site/routes.js";

export interface Services {
  database: Database;
  feeds?: FeedCache;
  tmdb?: TmdbServices | undefined;
  delivery?: Delivery;
}

const NO_DELIVERY: Delivery = { hasMail: false, webhookHosts: DEFAULT_WEBHOOK_HOSTS, wake() {} };

async function health(c: Context): Promise<Response> {
  await checkHealth(c.var.database.read);
  return c.json({ status: "ok" });
}

export function createApp(site: Site, services: Services): Hono {
  const { database, feeds = new FeedCache(database), tmdb, delivery = NO_DELIVERY } = services;
  const throttle = new Throttle(database.counters);
  const app = new Hono({ router: new RailsRouter(), strict: false });

  app.use((c, next) => {
    c.set("site", site);
    c.set("database", database);
    c.set("feeds", feeds);
    c.set("tmdb", tmdb);
    c.set("delivery", delivery);
    c.set("throttle", throttle);
    return next();
  });
  app.use(chooseLanguage, allowAllOrigins, defaultHeaders);
  app.route("/", unsubscribeRoutes);
  app.route("/", blockRoutes);
  app.use(rejectCrossSiteForms);

  // An upload is neither a form nor small, so these come before the body is read.
  app.route("/", interestUploads);
  app.route("/", imageUploads);
  app.route("/", adminUploads);
  app.use(readBody, methodOverride(app), finishFollow);

  // It prepares the account page, and so comes before it.
  app.route("/", providerRoutes);
  app.route("/", accountRoutes);
  app.route("/", catalogueRoutes);
  // It shares its address with the plain list of interests, to which it passes other requests.
  app.route("/", overviewRoutes);
  app.route("/", interestRoutes);
  app.route("/", reminderRoutes);
  app.route("/", feedRoutes);
  app.route("/", newsRoutes);
  app.route("/", browseRoutes);
  app.route("/", adminRoutes);
  app.route("/", staticFiles);
  app.get("/openapi.json", showDescription(app));
  app.get("/health{,.json}", health);

  app.notFound((c) => rejectUnrouted(app, c));
  app.onError(onError);
  return app;
}
