// The forms with which the server's own pages follow a film, a person or a list of films.

import type { Context, MiddlewareHandler } from "hono";
import { contextStorage, getContext } from "hono/context-storage";
import { withFilms } from "../../protocol/release-list/film-list.js";
import { isOut } from "../../protocol/releases/film-state.js";
import type { FilmState } from "../../protocol/types.js";
import { findCaller } from "../accounts/authentication.js";
import { AFTER_LOGIN } from "../accounts/guards.js";
import { type Channel, channels } from "../delivery/channels.js";
import { Field, Form, Link, Script } from "../http/components.js";
import { carryChoices } from "../http/reader-region.js";
import { isSignUpOpen } from "../http/sign-up.js";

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

/** The page whose films or person a form follows. */
interface FormPage {
  /** The path of a movie's or a person's page, or "/releases" for a list of films. */
  path: string;
  /** A list's `movie` parameters. */
  queries?: string[];
  /** The country whose dates the visitor was shown. */
  region?: string;
}

const actionPath = (c: Context, { path, queries = [] }: FormPage, action: string): string =>
  carryChoices(c, withFilms(`${path}/${action}`, queries));

interface ReminderFormProps extends FormPage {
  c: Context;
  isSignUpOpen: boolean;
  /** The state of each film. */
  states: (FilmState | undefined)[];
}

export function ReminderForm(props: ReminderFormProps) {
  const { c, states } = props;
  const { t, body } = c.var;
  const [isList, areOut] = [states.length > 1, states.every(isOut)];
  const hint = isList
    ? t.text(areOut ? "reminderOfferAllOut" : "reminderOfferAll")
    : t(areOut ? "reminders.formHintOut" : "reminders.formHint");
  const logIn = <button type="submit">{t("reminders.logInAndFollow")}</button>;
  return (
    <>
      <Form to={actionPath(c, props, "reminders")}>
        <input type="hidden" name="region" value={props.region} />
        <input type="hidden" name="time_zone" />
        <p>{props.isSignUpOpen ? hint : t("reminders.formHintClosed")}</p>
        <Field
          label={t("reminders.emailLabel")}
          name="email"
          type="email"
          value={body.get("email")}
          autocomplete="email"
          required
        />
        <button type="submit" class="primary">
          {isList ? t.text("followAll") : t("accounts.follow")}
        </button>
      </Form>
      <Script path="/assets/time-zone.js" />
      <Form to={actionPath(c, props, "follow")}>
        <p class="quiet">{t.parts("reminders.haveAccount", { button: logIn })}</p>
      </Form>
    </>
  );
}

function AlertsHint({ c, path, alerts }: { c: Context; path: string; alerts: Channel[] }) {
  const { t } = c.var;
  const { hasMail } = c.var.delivery;
  // Only a film has a calendar of its own, so otherwise link to the interest manager, which offers the user's own.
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
function OtherCountryNote({ c, ...page }: FormPage & { c: Context }) {
  const shown = page.region;
  const { t, pageCaller } = c.var;
  const own = pageCaller?.user.region;
  if (!own || !shown || own === shown) return null;
  return (
    <Form to={actionPath(c, page, "follow")}>
      <p>
        {t("reminders.otherCountry", { country: t.country(own) })}{" "}
        <button type="submit" class="link" name="change_region" value="on">
          {t("reminders.useCountry", { country: t.country(shown) })}
        </button>
      </p>
    </Form>
  );
}

interface FollowButtonProps extends FormPage {
  isFollowed: boolean;
  /** The state of each film. Empty for a person. */
  states?: ReminderFormProps["states"];
}

/** The page's route must use `loadFollowContext`. */
export function FollowButton({ isFollowed, states = [], ...page }: FollowButtonProps) {
  const c = getContext();
  const { t, delivery, followContext } = c.var;
  const { alerts, isSignUpOpen } = followContext;
  if (!alerts && delivery.hasMail && states.length > 0)
    return <ReminderForm c={c} {...page} states={states} isSignUpOpen={isSignUpOpen} />;
  const followText = states.length > 1 ? t.text("followAll") : t("accounts.follow");
  return (
    <>
      <Form to={actionPath(c, page, "follow")}>
        {!isFollowed ? (
          <button type="submit" class="primary">
            {followText}
          </button>
        ) : page.queries ? (
          // Each row of a list has its own Unfollow.
          <p>{t.text(states.length > 1 ? "followingAll" : "hintFollowed")}</p>
        ) : (
          <>
            <input type="hidden" name="_method" value="delete" />
            <button type="submit">{t("accounts.unfollow")}</button>
          </>
        )}
        {isFollowed && alerts && <AlertsHint c={c} path={page.path} alerts={alerts} />}
      </Form>
      {isFollowed && <OtherCountryNote c={c} {...page} />}
    </>
  );
}
