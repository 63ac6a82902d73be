// Handles the reminder form on the page of a film, or of a list of films.

import type { Context } from "hono";
import * as v from "valibot";
import { withFilms } from "../../protocol/release-list/film-list.js";
import { shortPage } from "../accounts/mail-link-pages.js";
import { notFound } from "../errors/errors.js";
import { fields } from "../errors/validation.js";
import { listTitle } from "../feeds/film-list.js";
import { Link } from "../http/components.js";
import type { HttpError } from "../http/errors.js";
import { renderTitledPage } from "../http/layout.js";
import { carryChoices, readerRegion } from "../http/reader-region.js";
import { pathId } from "../http/router.js";
import { isSignUpOpen } from "../http/sign-up.js";
import type { WithBody } from "../http/validators.js";
import { ReminderForm } from "../interests/follow-forms.js";
import { filmsToFollow, listedFilms } from "../interests/listed-films.js";
import type { DatedFilm } from "../interests/match-films.js";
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

/** Returns the page that has the form: a film's, or a list's with its `movie` parameters. */
const formPage = (c: Context): { path: string; queries: string[] } =>
  pathId(c)
    ? { path: `/movies/${pathId(c)}`, queries: [] }
    : { path: "/releases", queries: listedFilms(c) };

async function formFilms(c: Context): Promise<DatedFilm[]> {
  const films = await filmsToFollow(c, pathId(c) ? [pathId(c)] : listedFilms(c));
  return films.length > 0 ? films : notFound("movie");
}

/** Shows the form on a page of its own, after Follow on a list's row or after an error. */
export async function showForm(c: Context, error?: HttpError): Promise<Response> {
  const { t } = c.var;
  const films = await formFilms(c);
  return renderTitledPage(
    c,
    { title: t("reminders.mailHeading", { title: listTitle(t, films) }), error, isNarrow: true },
    <>
      <ReminderForm
        c={c}
        {...formPage(c)}
        region={await readerRegion(c)}
        states={films.map(({ state }) => state)}
        isSignUpOpen={await isSignUpOpen(c)}
      />
      <BackLink c={c} />
    </>,
  );
}

function BackLink({ c }: { c: Context }) {
  const { path, queries } = formPage(c);
  return (
    <p>
      <Link to={carryChoices(c, withFilms(path, queries))}>
        {c.var.t(queries.length > 1 ? "reminders.backToList" : "reminders.backToFilm")}
      </Link>
    </p>
  );
}

export async function submitForm(c: WithBody<typeof formFields>): Promise<Response> {
  const { t } = c.var;
  const movies = (await formFilms(c)).map(({ movie: { id, tmdb_id } }) =>
    id ? { movie_id: id } : { tmdb_id },
  );
  await requestReminder(c, { ...c.req.valid("json"), movies, language: t.locale });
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
      <BackLink c={c} />
    </>,
  );
}
