// Handles the reminder form on a film's page.

import type { Context } from "hono";
import * as v from "valibot";
import { isOut } from "../../protocol/releases/film-state.js";
import { shortPage } from "../accounts/mail-link-pages.js";
import { findMovie } from "../catalogue/movies.js";
import { statesOf } from "../catalogue/states.js";
import { fields } from "../errors/validation.js";
import { Link } from "../http/components.js";
import type { HttpError } from "../http/errors.js";
import { renderTitledPage } from "../http/layout.js";
import { carryChoices, readerRegion } from "../http/reader-region.js";
import { pathId } from "../http/router.js";
import { isSignUpOpen } from "../http/sign-up.js";
import type { WithBody } from "../http/validators.js";
import { ReminderForm } from "../interests/pages.js";
import { today } from "../util/days.js";
import { reminderFields, requestReminder } from "./request.js";

const { email, region, time_zone } = reminderFields.entries;

/**
 * Fields of the reminder form. The region is filled in automatically, so an unknown
 * value is ignored instead of failing the request.
 */
export const formFields = fields({
  email,
  region: v.fallback(region, undefined),
  time_zone,
});

/** Shows the form on a page of its own, after Follow on a list's row or after an error. */
export async function showForm(c: Context, error?: HttpError): Promise<Response> {
  const { t, database } = c.var;
  const movie = await findMovie(database.read, pathId(c), t.locale);
  const region = await readerRegion(c);
  const state = (await statesOf(database.read, [movie], { region, today: today(), t })).get(
    movie.id,
  );
  const path = `/movies/${movie.id}`;
  return renderTitledPage(
    c,
    { title: t("reminders.mailHeading", { title: movie.title }), error, isNarrow: true },
    <>
      <ReminderForm
        c={c}
        path={path}
        region={region}
        isOut={isOut(state)}
        isSignUpOpen={await isSignUpOpen(c)}
      />
      <BackToFilm c={c} />
    </>,
  );
}

const BackToFilm = ({ c }: { c: Context }) => (
  <p>
    <Link to={carryChoices(c, `/movies/${pathId(c)}`)}>{c.var.t("reminders.backToFilm")}</Link>
  </p>
);

export async function submitForm(c: WithBody<typeof formFields>): Promise<Response> {
  const { t } = c.var;
  await requestReminder(c, { ...c.req.valid("json"), movie_id: pathId(c), language: t.locale });
  return shortPage(
    c,
    t("reminders.sentTitle"),
    <>
      <p>
        {t.parts("reminders.addressGiven", {
          address: <strong>{c.req.valid("json").email}</strong>,
        })}
      </p>
      <p>{t("reminders.lookInMail")}</p>
      <BackToFilm c={c} />
    </>,
  );
}
