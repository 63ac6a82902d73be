import type { Context, Env, Handler } from "hono";
import { withFilms } from "../../protocol/release-list/film-list.js";
import { isOwnPath } from "../accounts/guards.js";
import { because } from "../errors/reason.js";
import { Link, Script } from "../http/components.js";
import { HttpError } from "../http/errors.js";
import { renderTitledPage } from "../http/layout.js";
import { carryChoices } from "../http/reader-region.js";
import { redirect } from "../http/responses.js";
import { pathId } from "../http/router.js";
import { LIMITS } from "../limits/limits.js";
import {
  type InterestKind,
  interestIn,
  MOVIES,
  TooManyInterestsError,
  unfollow,
} from "./interests.js";
import { listedFilms } from "./listed-films.js";
import { followAsShown, storeListedFilms } from "./page-follows.js";
import { resolveTarget, type Target } from "./targets.js";

export function showManager(c: Context) {
  const { t } = c.var;
  return renderTitledPage(
    c,
    { title: t("layout.myMovies"), viewer: c.var.caller.user },
    <>
      <Script path="/widgets/interest-manager.js" async />
      <movielist-interests posters texts={JSON.stringify({ movies: t("accounts.following") })} />
      <p class="aside">
        <Link to="/user/interests.csv">{t("accounts.downloadCsv")}</Link>
      </p>
    </>,
  );
}

/** Redirects to the list that contained the button, or else to `page`. */
function redirectBack(c: Context, page: string): Response {
  const list = c.var.body.get("return_to");
  return redirect(c, list && isOwnPath(list) ? list : carryChoices(c, page));
}

async function followAndRedirect(
  c: Context,
  kind: InterestKind,
  ids: number[],
  page = `/${kind.table}/${ids[0]}`,
): Promise<Response> {
  await followAsShown(c, kind, ids).catch((error: unknown) => {
    if (!(error instanceof TooManyInterestsError)) throw error;
    throw new HttpError(422, because("interest_limit", { most: LIMITS.interestsPerUser }));
  });
  return redirectBack(c, page);
}

export const followFromPage =
  (kind: InterestKind): Handler =>
  (c) =>
    followAndRedirect(c, kind, [pathId(c)]);

/** Follows a TMDB search result, which has no local id yet. */
export const followFromSearch =
  (kind: InterestKind): Handler<Env, string, { out: { json: Target } }> =>
  async (c) =>
    followAndRedirect(c, kind, [await resolveTarget(c, kind, c.req.valid("json"))]);

export async function followList(c: Context): Promise<Response> {
  const queries = listedFilms(c);
  const ids = await storeListedFilms(c, queries);
  return followAndRedirect(c, MOVIES, ids, withFilms("/releases", queries));
}

export function unfollowFromPage(kind: InterestKind): Handler {
  return async (c) => {
    const { user, write } = c.var.caller;
    await write(async (db) => {
      const interest = await interestIn(db, kind, user.id, pathId(c));
      if (interest) await unfollow(db, kind, user.id, interest);
    });
    return redirectBack(c, `/${kind.table}/${pathId(c)}`);
  };
}
