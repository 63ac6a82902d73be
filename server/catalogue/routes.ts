import { Hono } from "hono";
import * as v from "valibot";
import { loadViewer, requireAdmin } from "../accounts/guards.js";
import { pagingQuery, searchQuery } from "../http/paging.js";
import { body, query, upload } from "../http/validators.js";
import { LIMITS } from "../limits/limits.js";
import { create, destroy, list, listRegions, show, showTranslated, update } from "./handlers.js";
import { showImage, uploadImage } from "./images.js";
import { movieFields } from "./movies.js";
import { personFields } from "./people.js";
import { languageQuery, listQuery } from "./release-query.js";
import { datedFields, releaseFields } from "./releases.js";
import {
  CREDITS,
  creditQuery,
  MOVIE_RELEASES,
  MOVIES,
  movieSearch,
  PEOPLE,
  RELEASES,
  ROLES,
  ROLES_BY_QUERY,
  roleQuery,
} from "./resources.js";
import { roleFields } from "./roles.js";

const newMovie = body("movie", movieFields);
const movieChanges = body("movie", v.partial(movieFields));
const newPerson = body("person", personFields);
const personChanges = body("person", v.partial(personFields));
const newRelease = body("release", releaseFields);
const releaseChanges = body("release", v.partial(releaseFields));
const newDate = body("release", datedFields);
const dateChanges = body("release", v.partial(datedFields));
const newRole = body("role", roleFields);
const roleChanges = body("role", v.partial(roleFields));

export const catalogueRoutes = new Hono()
  .get("/images/:id.{jpg,png,webp}", showImage)
  .get("/regions.json", listRegions)

  .get("/movies.{json,xml}", loadViewer, query(movieSearch), list(MOVIES))
  .post("/movies.json", requireAdmin, newMovie, create(MOVIES))
  .get("/movies/:id.{json,xml}", query(languageQuery), showTranslated(MOVIES))
  .put("/movies/:id.json", requireAdmin, movieChanges, update(MOVIES))
  .delete("/movies/:id.json", requireAdmin, destroy(MOVIES))

  .get("/people.{json,xml}", loadViewer, query(searchQuery), list(PEOPLE))
  .post("/people.json", requireAdmin, newPerson, create(PEOPLE))
  .get("/people/:id.{json,xml}", show(PEOPLE))
  .get("/people/:id/roles.{json,xml}", loadViewer, query(creditQuery), list(CREDITS))
  .put("/people/:id.json", requireAdmin, personChanges, update(PEOPLE))
  .delete("/people/:id.json", requireAdmin, destroy(PEOPLE))

  // The routes that list releases are in feeds/routes.ts.
  .post("/releases.json", requireAdmin, newRelease, create(RELEASES))
  .get("/releases/:id.{json,xml}", query(languageQuery), showTranslated(RELEASES))
  .put("/releases/:id.json", requireAdmin, releaseChanges, update(RELEASES))
  .delete("/releases/:id.json", requireAdmin, destroy(RELEASES))

  .get("/movies/:movie_id/releases.{json,xml}", query(listQuery), list(MOVIE_RELEASES))
  .post("/movies/:movie_id/releases.json", requireAdmin, newDate, create(MOVIE_RELEASES))
  .get(
    "/movies/:movie_id/releases/:id.{json,xml}",
    query(languageQuery),
    showTranslated(MOVIE_RELEASES),
  )
  .put("/movies/:movie_id/releases/:id.json", requireAdmin, dateChanges, update(MOVIE_RELEASES))
  .delete("/movies/:movie_id/releases/:id.json", requireAdmin, destroy(MOVIE_RELEASES))

  .get("/roles.{json,xml}", loadViewer, query(roleQuery), list(ROLES_BY_QUERY))
  .get("/movies/:movie_id/roles.{json,xml}", query(pagingQuery), list(ROLES))
  .post("/movies/:movie_id/roles.json", requireAdmin, newRole, create(ROLES))
  .get("/movies/:movie_id/roles/:id.{json,xml}", show(ROLES))
  .put("/movies/:movie_id/roles/:id.json", requireAdmin, roleChanges, update(ROLES))
  .delete("/movies/:movie_id/roles/:id.json", requireAdmin, destroy(ROLES));

export const imageUploads = new Hono()
  .post("/movies/:id/image.json", requireAdmin, upload(LIMITS.imageBytes), uploadImage("movies"))
  .post("/people/:id/image.json", requireAdmin, upload(LIMITS.imageBytes), uploadImage("people"));
