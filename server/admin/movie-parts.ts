import type { Context } from "hono";
import * as v from "valibot";
import type { Role } from "../../protocol/types.js";
import { findMovie } from "../catalogue/movies.js";
import { createPerson, peopleNamed } from "../catalogue/people.js";
import type { datedFields } from "../catalogue/releases.js";
import { MOVIE_RELEASES, ROLES } from "../catalogue/resources.js";
import type { Queries } from "../database/schema.js";
import { formatDate } from "../days.js";
import { ValidationError } from "../errors.js";
import { redirect } from "../http/responses.js";
import { pathId } from "../http/router.js";
import type { WithBody } from "../http/validators.js";
import { fields, text } from "../validation.js";
import { countFollowers, describeFollowers } from "./followers.js";
import { checkVersion, confirmationPage } from "./forms.js";

export const namedRoleFields = fields({ person: text(200), name: text(100) });
export const listingFields = fields({
  listing: v.picklist(["listed", "hidden"], "must be listed or hidden"),
});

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

export const saveRelease = (c: WithBody<typeof datedFields>): Promise<Response> =>
  change(c, "releases", async (db) => {
    const typed = c.req.valid("json");
    if (!pathId(c)) return MOVIE_RELEASES.create(db, typed, c);
    const release = await MOVIE_RELEASES.find(db, c);
    checkVersion(c, release, typed);
    return MOVIE_RELEASES.update(db, release, typed);
  });

/** A name that is new makes a person. */
async function personCalled(db: Queries, name: string, role?: Role): Promise<number> {
  if (role?.person.name === name) return role.person_id;
  const [only, another] = await peopleNamed(db, name);
  if (another)
    throw new ValidationError({
      person: ["fits several people. Give one of them a fuller name first"],
    });
  return (only ?? (await createPerson(db, { name }))).id;
}

export const saveRole = (c: WithBody<typeof namedRoleFields>): Promise<Response> =>
  change(c, "roles", async (db) => {
    const { person, name } = c.req.valid("json");
    const role = pathId(c) ? await ROLES.find(db, c) : undefined;
    const typed = { name, person_id: await personCalled(db, person, role) };
    if (!role) return ROLES.create(db, typed, c);
    checkVersion(c, role, typed);
    return ROLES.update(db, role, typed);
  });

export const destroyRelease = (c: Context): Promise<Response> =>
  change(c, "releases", async (db) => MOVIE_RELEASES.destroy(db, await MOVIE_RELEASES.find(db, c)));

export const destroyRole = (c: Context): Promise<Response> =>
  change(c, "roles", async (db) => ROLES.destroy(db, await ROLES.find(db, c)));

export const setListing = (c: WithBody<typeof listingFields>): Promise<Response> =>
  change(c, "listing", async (db) => {
    const { id } = await findMovie(db, pathId(c, "movie_id"));
    const chosen = { ...c.req.valid("json"), is_listed_by_sync: 0 } as const;
    await db.updateTable("movies").set(chosen).where("id", "=", id).execute();
  });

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
