import { type Context, Hono } from "hono";
import { accountSettingsRoutes } from "./account-settings/routes.js";
import { recognizeReader } from "./accounts/guards.js";
import { accountRoutes, unsubscribeRoutes } from "./accounts/routes.js";
import { Throttle } from "./accounts/throttle.js";
import { adminRoutes, adminUploads } from "./admin/routes.js";
import { redirectMergedMovie } from "./catalogue/merged-addresses.js";
import { catalogueRoutes, imageUploads } from "./catalogue/routes.js";
import type { Database } from "./database/database.js";
import { checkHealth } from "./database/health.js";
import type { Delivery } from "./delivery/delivery.js";
import { DEFAULT_WEBHOOK_HOSTS } from "./delivery/webhook-hosts.js";
import { embedRoutes, overviewRoutes } from "./embeds/routes.js";
import { FeedCache } from "./feeds/cache.js";
import { feedRoutes } from "./feeds/routes.js";
import { allowAllOrigins, defaultHeaders } from "./http/headers.js";
import { chooseLanguage } from "./http/language.js";
import { methodOverride } from "./http/method-override.js";
import { onError } from "./http/on-error.js";
import { rejectCrossSiteForms } from "./http/origin.js";
import { rememberChoices } from "./http/reader-region.js";
import { replayRepeatedForm } from "./http/repeated-forms.js";
import { RailsRouter, rejectUnrouted } from "./http/router.js";
import type { Site } from "./http/site.js";
import { staticFiles } from "./http/static-files.js";
import { readBody } from "./http/validators.js";
import { finishFollow } from "./interests/follow-after-login.js";
import type { TmdbServices } from "./interests/lookups.js";
import { interestRoutes, interestUploads, providerRoutes } from "./interests/routes.js";
import { loginRoutes } from "./login/routes.js";
import { showOpenApiDocument } from "./openapi/document.js";
import { blockRoutes, reminderRoutes } from "./reminders/routes.js";
import { siteRoutes } from "./site/routes.js";

export interface Services {
  database: Database;
  feeds?: FeedCache;
  tmdb?: TmdbServices | undefined;
  delivery?: Delivery;
}

const NO_DELIVERY: Delivery = { hasMail: false, webhookHosts: DEFAULT_WEBHOOK_HOSTS, wake() {} };

async function health(c: Context): Promise<Response> {
  await checkHealth(c.var.database);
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

  // Upload routes stream their bodies, so they come before the middleware that reads a body.
  app.route("/", interestUploads);
  app.route("/", imageUploads);
  app.route("/", adminUploads);
  app.use(readBody, replayRepeatedForm, methodOverride(app), finishFollow);
  app.use(redirectMergedMovie);

  // The provider routes refresh the account page's list of services, so they come before that page.
  app.route("/", providerRoutes);
  app.use(recognizeReader, rememberChoices);
  app.route("/", loginRoutes);
  app.route("/", accountRoutes);
  app.route("/", accountSettingsRoutes);
  app.route("/", catalogueRoutes);
  // The overview shares its URL with the plain list of interests, and passes other requests on.
  app.route("/", overviewRoutes);
  app.route("/", interestRoutes);
  app.route("/", reminderRoutes);
  app.route("/", feedRoutes);
  app.route("/", siteRoutes);
  app.route("/", embedRoutes);
  app.route("/", adminRoutes);
  app.route("/", staticFiles);
  app.get("/openapi.json", showOpenApiDocument(app));
  app.get("/health{,.json}", health);

  app.notFound((c) => rejectUnrouted(app, c));
  app.onError(onError);
  return app;
}
