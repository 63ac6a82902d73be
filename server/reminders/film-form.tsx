// Handles the reminder form on a film's page.
import type { Context } from "hono";
import * as v from "valibot";
import { shortPage } from "../accounts/mail-link-pages.js";
import { fields } from "../errors/validation.js";
import { Link } from "../http/components.js";
import type { HttpError } from "../http/errors.js";
import { carryLanguage } from "../http/language.js";
import { renderPage } from "../http/layout.js";
import { pathId } from "../http/router.js";
import { isSignUpOpen } from "../http/sign-up.js";
import type { WithBody } from "../http/validators.js";
import { ReminderForm } from "../interests/pages.js";
import { reminderFields, requestReminder } from "./request.js";

const { email, region, time_zone } = reminderFields.entries;

/**
 * Fields of the reminder form. The region and time zone are filled in automatically, so an unknown
 * value is ignored instead of failing the request.
 */
export const formFields = fields({
  email,
  region: v.fallback(region, undefined),
  time_zone: v.fallback(time_zone, undefined),
});

export async function showFormError(c: Context, error: HttpError): Promise<Response> {
  const title = c.var.t("reminders.confirmTitle", { count: 1 });
  return renderPage(
    c,
    { title, error, isNarrow: true },
    <>
      <h1>{title}</h1>
      <ReminderForm
        c={c}
        path={`/movies/${pathId(c)}`}
        region={c.var.body.get("region")}
        isSignUpOpen={await isSignUpOpen(c)}
      />
    </>,
  );
}

export async function submitForm(c: WithBody<typeof formFields>): Promise<Response> {
  const { t } = c.var;
  await requestReminder(c, { ...c.req.valid("json"), movie_id: pathId(c), language: t.locale });
  return shortPage(
    c,
    t("reminders.sentTitle"),
    <>
      <p>{t("reminders.lookInMail")}</p>
      <p>
        <Link to={carryLanguage(c, `/movies/${pathId(c)}`)}>{t("reminders.backToFilm")}</Link>
      </p>
    </>,
  );
}
