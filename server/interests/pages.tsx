import type { Context, Env, Handler, MiddlewareHandler } from "hono";
import { contextStorage, getContext } from "hono/context-storage";
import { findCaller } from "../accounts/authentication.js";
import { AFTER_LOGIN, isOwnPath } from "../accounts/guards.js";
import { fillRegion, updateUser } from "../accounts/users.js";
import { type Channel, channels } from "../delivery/channels.js";
import { because } from "../errors/reason.js";
import { Field, Form, Link, Script } from "../http/components.js";
import { HttpError } from "../http/errors.js";
import { renderTitledPage } from "../http/layout.js";
import { carryChoices, readerRegion } from "../http/reader-region.js";
import { redirect } from "../http/responses.js";
import { pathId } from "../http/router.js";
import { isSignUpOpen } from "../http/sign-up.js";
import { LIMITS } from "../limits/limits.js";
import {
  follow,
  type InterestKind,
  interestIn,
  TooManyInterestsError,
  unfollow,
} from "./interests.js";
import { fetchFollowed, resolveTarget, type Target } from "./targets.js";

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

/** The data that the follow button on a film's or person's page needs. */
interface FollowContext {
  isSignUpOpen: boolean;
  /** The user's channels that receive news. Undefined for an anonymous visitor. */
  alerts: Channel[] | undefined;
  /** The user's email address, while it waits for confirmation. */
  unconfirmed: string | undefined;
}

declare module "hono" {
  interface ContextVariableMap {
    followContext: FollowContext;
  }
}

export const loadFollowContext: MiddlewareHandler = async (c, next) => {
  const caller = await findCaller(c);
  const own =
    caller && (await channels(c.var.database.read).where("user_id", "=", caller.user.id).execute());
  const alerts = own?.filter(
    (each) => each.started_at && !each.failure && each.frequency !== "never",
  );
  const unconfirmed = own?.find(
    (each) => each.kind === "email" && !each.started_at && !each.failure,
  )?.address;
  c.set("followContext", { isSignUpOpen: await isSignUpOpen(c), alerts, unconfirmed });
  return contextStorage()(c, next);
};

interface ReminderFormProps {
  c: Context;
  path: string;
  /** The country whose dates the visitor was shown. */
  region: string | undefined;
  isSignUpOpen: boolean;
  isOut: boolean;
}

export function ReminderForm(props: ReminderFormProps) {
  const { c, path } = props;
  const { t, body } = c.var;
  const hint = props.isOut ? "reminders.formHintOut" : "reminders.formHint";
  const logIn = <button type="submit">{t("reminders.logInAndFollow")}</button>;
  return (
    <>
      <Form to={carryChoices(c, `${path}/reminders`)}>
        <input type="hidden" name="region" value={props.region} />
        <input type="hidden" name="time_zone" />
        <p>{t(props.isSignUpOpen ? hint : "reminders.formHintClosed")}</p>
        <Field
          label={t("reminders.emailLabel")}
          name="email"
          type="email"
          value={body.get("email")}
          autocomplete="email"
          required
        />
        <button type="submit" class="primary">
          {t("accounts.follow")}
        </button>
      </Form>
      <Script path="/assets/time-zone.js" />
      <Form to={carryChoices(c, `${path}/follow`)}>
        <p class="quiet">{t.parts("reminders.haveAccount", { button: logIn })}</p>
      </Form>
    </>
  );
}

function AlertsHint({ c, path, alerts }: { c: Context; path: string; alerts: Channel[] }) {
  const { t } = c.var;
  const { hasMail } = c.var.delivery;
  // A person has no calendar, so link to the interest manager, which offers the user's own.
  const calendar = path.startsWith("/movies/") ? `${path}/releases.ics` : AFTER_LOGIN;
  const has = (kind: Channel["kind"]) => alerts.some((each) => each.kind === kind);
  if (hasMail && has("email")) return <p>{t("reminders.alertsByMail")}</p>;
  if (has("webhook")) return <p>{t("reminders.alertsByWebhook")}</p>;
  const address = hasMail && c.var.followContext.unconfirmed;
  if (address) return <p>{t("reminders.confirmFirst", { address })}</p>;
  const link = hasMail ? (
    <Link to="/account">{t("reminders.setUpMail")}</Link>
  ) : (
    <Link to={calendar}>{t("reminders.subscribe")}</Link>
  );
  return <p>{t.parts("reminders.noAlerts", { link })}</p>;
}

/** Says which dates apply, and offers the change, if the page shows another country's. */
function OtherCountryNote({ c, path, shown }: { c: Context; path: string; shown?: string }) {
  const { t, pageCaller } = c.var;
  const own = pageCaller?.user.region;
  if (!own || !shown || own === shown) return null;
  return (
    <Form to={carryChoices(c, `${path}/follow`)}>
      <p>
        {t("reminders.otherCountry", { country: t.country(own) })}{" "}
        <button type="submit" class="link" name="change_region" value="on">
          {t("reminders.useCountry", { country: t.country(shown) })}
        </button>
      </p>
    </Form>
  );
}

interface FollowButtonProps {
  /** The path of a movie's or person's page, whose route must use `loadFollowContext`. */
  path: string;
  isFollowed: boolean;
  region?: string;
  isOut?: boolean;
}

export const FollowButton = ({ path, isFollowed, region, isOut = false }: FollowButtonProps) => {
  const c = getContext();
  const { t, delivery, followContext } = c.var;
  const { alerts } = followContext;
  if (!alerts && delivery.hasMail && path.startsWith("/movies/"))
    return (
      <ReminderForm
        c={c}
        path={path}
        region={region}
        isOut={isOut}
        isSignUpOpen={followContext.isSignUpOpen}
      />
    );
  return (
    <>
      <Form to={carryChoices(c, `${path}/follow`)}>
        {isFollowed && <input type="hidden" name="_method" value="delete" />}
        <button type="submit" class={isFollowed ? undefined : "primary"}>
          {isFollowed ? t("accounts.unfollow") : t("accounts.follow")}
        </button>
        {isFollowed && alerts && <AlertsHint c={c} path={path} alerts={alerts} />}
      </Form>
      {isFollowed && <OtherCountryNote c={c} path={path} shown={region} />}
    </>
  );
};

/** Redirects to the list that contained the button, or else to the film's or person's page. */
function redirectBack(c: Context, kind: InterestKind, id: number): Response {
  const list = c.var.body.get("return_to");
  return redirect(c, list && isOwnPath(list) ? list : carryChoices(c, `/${kind.table}/${id}`));
}

async function followAndRedirect(c: Context, kind: InterestKind, id: number): Promise<Response> {
  const { user, write } = c.var.caller;
  const region = await readerRegion(c);
  await write(async (db) => {
    if (region && c.var.body.get("change_region")) await updateUser(db, user.id, { region });
    else await fillRegion(db, user.id, region);
    await follow(db, kind, user.id, [id]);
  }).catch((error: unknown) => {
    if (!(error instanceof TooManyInterestsError)) throw error;
    throw new HttpError(422, because("interest_limit", { most: LIMITS.interestsPerUser }));
  });
  await fetchFollowed(c, kind, id);
  return redirectBack(c, kind, id);
}

export const followFromPage =
  (kind: InterestKind): Handler =>
  (c) =>
    followAndRedirect(c, kind, pathId(c));

/** Follows a TMDB search result, which has no local id yet. */
export const followFromSearch =
  (kind: InterestKind): Handler<Env, string, { out: { json: Target } }> =>
  async (c) =>
    followAndRedirect(c, kind, await resolveTarget(c, kind, c.req.valid("json")));

export function unfollowFromPage(kind: InterestKind): Handler {
  return async (c) => {
    const { user, write } = c.var.caller;
    await write(async (db) => {
      const interest = await interestIn(db, kind, user.id, pathId(c));
      if (interest) await unfollow(db, kind, user.id, interest);
    });
    return redirectBack(c, kind, pathId(c));
  };
}
