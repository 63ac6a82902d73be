// Tells the visitor which site is asking them to log in, and for which film or person.

import type { Context } from "hono";
import { parseAuthorization } from "../../protocol/api/authorization.js";
import { findRow } from "../database/records.js";
import { toId } from "../http/router.js";

/**
 * Looks up a film's title. The URL supplies only the id, so that a crafted link can't put its own
 * text on our page.
 */
export async function filmTitle(
  c: Context,
  id: string | null | undefined,
): Promise<string | undefined> {
  if (!id || !/^\d+$/.test(id)) return undefined;
  const { database, t } = c.var;
  const film = await database.read
    .selectFrom("movies")
    .leftJoin("translations", (join) =>
      join.onRef("movie_id", "=", "movies.id").on("translations.language", "=", t.language),
    )
    .select(["movies.title", "translations.title as translated"])
    .where("movies.id", "=", toId(id))
    .executeTakeFirst();
  return film?.translated ?? film?.title;
}

export async function loginPurpose(c: Context, returnTo: string, movieId: string | undefined) {
  const { t, site } = c.var;
  const next = URL.canParse(returnTo, site.origin) ? new URL(returnTo, site.origin) : undefined;
  const request = next?.pathname === "/authorize" && parseAuthorization(next.searchParams);
  const origin = typeof request === "object" ? request.returnTo.origin : undefined;
  const [, personId] = /^\/people\/(\d+)(\?|$)/.exec(returnTo) ?? [];
  const person = personId && (await findRow(c.var.database.read, "people", toId(personId)));
  if (person)
    return <p>{t.parts("accounts.forPerson", { name: <strong>{person.name}</strong> })}</p>;
  const [, idInPath] = /^\/movies\/(\d+)(?:\/follow)?(?:[?#]|$)/.exec(returnTo) ?? [];
  const title = await filmTitle(c, movieId || next?.searchParams.get("movie_id") || idInPath);
  const names = { film: <strong>{title}</strong>, site: <strong>{origin}</strong> };
  if (title && origin) return <p>{t.parts("accounts.forFilmOnSite", names)}</p>;
  if (title) return <p>{t.parts("accounts.forFilm", names)}</p>;
  return origin ? <p>{t.parts("accounts.forSite", names)}</p> : null;
}
