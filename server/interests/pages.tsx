import type { Context, Handler } from "hono";
import { Form, Link, Script } from "../http/components.js";
import { HttpError } from "../http/errors.js";
import { useTranslator } from "../http/language.js";
import { renderPage } from "../http/layout.js";
import { redirect } from "../http/responses.js";
import { pathId } from "../http/router.js";
import { LIMITS } from "../limits.js";
import { because } from "../reason.js";
import {
  follow,
  type InterestKind,
  interestIn,
  TooManyInterestsError,
  unfollow,
} from "./interests.js";
import { fetchFollowed } from "./targets.js";

export function showManager(c: Context) {
  const { t } = c.var;
  return renderPage(
    c,
    { title: t("layout.myMovies"), viewer: c.var.caller.user },
    <>
      <h1>{t("layout.myMovies")}</h1>
      <Script path="/widgets/interest-manager.js" async />
      <movielist-interests posters texts={JSON.stringify({ movies: t("accounts.following") })} />
      <p class="aside">
        <Link to="/user/interests.csv">{t("accounts.downloadCsv")}</Link>
      </p>
    </>,
  );
}

/** `path` is that of a movie's or a person's page. */
export const FollowButton = ({ path, isFollowed }: { path: string; isFollowed: boolean }) => {
  const t = useTranslator();
  return (
    <Form to={`${path}/follow`}>
      {isFollowed && <input type="hidden" name="_method" value="delete" />}
      <button type="submit" class={isFollowed ? undefined : "primary"}>
        {isFollowed ? t("accounts.unfollow") : t("accounts.follow")}
      </button>
    </Form>
  );
};

export function followFromPage(kind: InterestKind): Handler {
  return async (c) => {
    const { user, write } = c.var.caller;
    await write((db) => follow(db, kind, user.id, [pathId(c)])).catch((error: unknown) => {
      if (!(error instanceof TooManyInterestsError)) throw error;
      throw new HttpError(422, because("interest_limit", { most: LIMITS.interestsPerUser }));
    });
    await fetchFollowed(c, kind, pathId(c));
    return redirect(c, `/${kind.table}/${pathId(c)}`);
  };
}

export function unfollowFromPage(kind: InterestKind): Handler {
  return async (c) => {
    const { user, write } = c.var.caller;
    await write(async (db) => {
      const interest = await interestIn(db, kind, user.id, pathId(c));
      if (interest) await unfollow(db, kind, user.id, interest);
    });
    return redirect(c, `/${kind.table}/${pathId(c)}`);
  };
}
