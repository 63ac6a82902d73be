import { Hono } from "hono";
import { loadViewer, requireAdmin } from "../accounts/guards.js";
import { newUserFields } from "../accounts/users.js";
import { findMovie } from "../catalogue/movies.js";
import { datedFields } from "../catalogue/releases.js";
import { formWithFile } from "../http/multipart.js";
import { onFormError } from "../http/on-error.js";
import { pathId } from "../http/router.js";
import { body, query } from "../http/validators.js";
import { LIMITS } from "../limits/limits.js";
import { showDashboard } from "./dashboard.js";
import * as imports from "./import-pages.js";
import { showLogo } from "./logo.js";
import * as mail from "./mail-actions.js";
import { mergeQuery, movieMerge, personMerge } from "./merge-page.js";
import * as parts from "./movie-parts.js";
import { listingFields, namedRoleFields } from "./movie-rows.js";
import { showPrivacy } from "./privacy-page.js";
import { moviePages as movies, personPages as people } from "./records.js";
import { showSettings, updateSettings } from "./settings-page.js";
import { setUp, showSetup } from "./setup.js";
import * as users from "./user-pages.js";

const release = body("release", datedFields);
const role = body("role", namedRoleFields);
const orMoviePage = onFormError(async (c, error) =>
  movies.showForm(c, await findMovie(c.var.database.read, pathId(c, "movie_id")), error),
);
const address = body("mail", mail.addressFields);
const orUsersPage = onFormError(users.showUsers);
const withImage = formWithFile(LIMITS.imageBytes);
const withLogo = formWithFile(LIMITS.logoBytes);
const withImport = formWithFile(LIMITS.uploadBytes);

export const adminUploads = new Hono()
  .post("/movies", requireAdmin, onFormError(movies.showNew), withImage, movies.create)
  .post("/movies/:id/edit", requireAdmin, onFormError(movies.showEdit), withImage, movies.update)
  .post("/people", requireAdmin, onFormError(people.showNew), withImage, people.create)
  .post("/people/:id/edit", requireAdmin, onFormError(people.showEdit), withImage, people.update)
  .post("/admin/settings", requireAdmin, onFormError(showSettings), withLogo, updateSettings)
  .post("/admin/imports", requireAdmin, onFormError(showDashboard), withImport, imports.upload);

export const adminRoutes = new Hono()
  .get("/setup", (c) => showSetup(c))
  .post("/setup", onFormError(showSetup), body("user", newUserFields), setUp)
  .get("/privacy", loadViewer, showPrivacy)
  .get("/logo.{jpg,png,webp}", showLogo)
  .get("/admin/settings", requireAdmin, (c) => showSettings(c))
  .get("/admin", requireAdmin, (c) => showDashboard(c))
  .post("/admin/mail_test", requireAdmin, onFormError(showDashboard), address, mail.sendTestMail)
  .post("/admin/outbox", requireAdmin, mail.sendNow)
  .delete("/admin/outbox/:id", requireAdmin, mail.dropMessage)
  .get("/admin/imports/:id", requireAdmin, imports.showImport)
  .post("/admin/imports/:id", requireAdmin, imports.showImport)

  .get("/movies/new", requireAdmin, (c) => movies.showNew(c))
  .get("/movies/:id/edit", requireAdmin, (c) => movies.showEdit(c))
  .get("/movies/:id/delete", requireAdmin, movies.confirmDeletion)
  .delete("/movies/:id", requireAdmin, movies.destroy)
  .get("/movies/:id/merge", requireAdmin, query(mergeQuery), movieMerge.show)
  .post("/movies/:id/merge", requireAdmin, query(mergeQuery), movieMerge.merge)
  .post("/movies/:movie_id/listing", requireAdmin, body("movie", listingFields), parts.setListing)
  .post("/movies/:movie_id/releases", requireAdmin, orMoviePage, release, parts.saveRelease)
  .post("/movies/:movie_id/releases/:id", requireAdmin, orMoviePage, release, parts.saveRelease)
  .get("/movies/:movie_id/releases/:id/delete", requireAdmin, parts.confirmReleaseRemoval)
  .delete("/movies/:movie_id/releases/:id", requireAdmin, parts.destroyRelease)
  .post("/movies/:movie_id/roles", requireAdmin, orMoviePage, role, parts.saveRole)
  .post("/movies/:movie_id/roles/:id", requireAdmin, orMoviePage, role, parts.saveRole)
  .get("/movies/:movie_id/roles/:id/delete", requireAdmin, parts.confirmRoleRemoval)
  .delete("/movies/:movie_id/roles/:id", requireAdmin, parts.destroyRole)

  .get("/people/new", requireAdmin, (c) => people.showNew(c))
  .get("/people/:id/edit", requireAdmin, (c) => people.showEdit(c))
  .get("/people/:id/delete", requireAdmin, people.confirmDeletion)
  .delete("/people/:id", requireAdmin, people.destroy)
  .get("/people/:id/merge", requireAdmin, query(mergeQuery), personMerge.show)
  .post("/people/:id/merge", requireAdmin, query(mergeQuery), personMerge.merge)

  .get("/users", requireAdmin, (c) => users.showUsers(c))
  .post("/users/bounce", requireAdmin, orUsersPage, address, mail.reportBounce)
  .post("/users/:id/promote", requireAdmin, users.promote)
  .post("/users/:id/demote", requireAdmin, orUsersPage, users.demote)
  .post("/users/:id/reset_link", requireAdmin, users.makeResetLink)
  .get("/users/:id/delete", requireAdmin, users.confirmDeletion)
  .delete("/users/:id", requireAdmin, orUsersPage, users.destroy);
