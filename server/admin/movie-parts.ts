// Handlers that change a single release or role of a movie, or whether the movie is listed.
import type { Context } from "hono";
import { chooseListing, findMovie } from "../catalogue/movies.js";
import type { datedFields } from "../catalogue/releases.js";
import { MOVIE_RELEASES, ROLES } from "../catalogue/resources.js";
import type { Queries } from "../database/schema.js";
import { redirect } from "../http/responses.js";
import { pathId } from "../http/router.js";
import type { WithBody } from "../http/validators.js";
import { formatDate } from "../util/days.js";
import { countFollowers, describeFollowers } from "./followers.js";
import { confirmationPage } from "./forms.js";
import * as rows from "./movie-rows.js";

const editPage = (c: Context, section: string): string =>
  `/movies/${pathId(c, "movie_id")}/edit#${section}`;

async function change(
  c: Context,
  section: string,
  work: (db: Queries) => Promise<unknown>,
): Promise<Response> {
  await c.var.caller.write(work);
  return redirect(c, editPage(c, section));
}

const movieIdOf = async (db: Queries, c: Context): Promise<number> =>
  (await findMovie(db, pathId(c, "movie_id"))).id;

export const saveRelease = (c: WithBody<typeof datedFields>): Promise<Response> =>
  change(c, "releases", async (db) =>
    pathId(c)
      ? MOVIE_RELEASES.update(db, await MOVIE_RELEASES.find(db, c), c.req.valid("json"))
      : MOVIE_RELEASES.create(db, c.req.valid("json"), c),
  );

export const saveRole = (c: WithBody<typeof rows.namedRoleFields>): Promise<Response> =>
  change(c, "roles", async (db) => {
    const role = pathId(c) ? await ROLES.find(db, c) : undefined;
    return rows.saveRole(db, await movieIdOf(db, c), role, c.req.valid("json"));
  });

export const destroyRelease = (c: Context): Promise<Response> =>
  change(c, "releases", async (db) => MOVIE_RELEASES.destroy(db, await MOVIE_RELEASES.find(db, c)));

export const destroyRole = (c: Context): Promise<Response> =>
  change(c, "roles", async (db) => ROLES.destroy(db, await ROLES.find(db, c)));

export const setListing = (c: WithBody<typeof rows.listingFields>): Promise<Response> =>
  change(c, "listing", async (db) =>
    chooseListing(db, await movieIdOf(db, c), c.req.valid("json").listing),
  );

const confirmRemoval = (c: Context, section: string, what: string, consequence: string) =>
  confirmationPage(c, {
    title: `Remove ${what}?`,
    consequence,
    button: "Remove",
    path: c.req.path.replace(/\/delete\/?$/, "?_method=delete"),
    back: editPage(c, section),
  });

export async function confirmReleaseRemoval(c: Context): Promise<Response> {
  const { read } = c.var.database;
  const { movie, released_on } = await MOVIE_RELEASES.find(read, c);
  const followers = await countFollowers(read, "movies", movie.id);
  const consequence = describeFollowers(
    followers,
    "this movie",
    "If the date is still ahead, they are told that it is withdrawn.",
  );
  return confirmRemoval(
    c,
    "releases",
    `${formatDate(released_on)} from ${movie.title}`,
    consequence,
  );
}

export async function confirmRoleRemoval(c: Context): Promise<Response> {
  const { read } = c.var.database;
  const { person, name } = await ROLES.find(read, c);
  const followers = await countFollowers(read, "people", person.id);
  const consequence = describeFollowers(
    followers,
    person.name,
    "They may lose this movie from their lists.",
  );
  return confirmRemoval(c, "roles", `${person.name} as ${name}`, consequence);
}
