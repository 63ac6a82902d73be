import { Hono } from "hono";
import { orWayOn, tokenQuery } from "../accounts/mail-link-pages.js";
import { onFormError } from "../http/on-error.js";
import { replayRepeatedForm } from "../http/repeated-forms.js";
import { body, query, readBody } from "../http/validators.js";
import { block, confirm, showBlock, showConfirmation, unlessAnswered } from "./confirm-pages.js";
import { formFields, showForm, submitForm } from "./film-form.js";
import { createReminder, reminderFields, requireMail } from "./request.js";
import { showStop, stop } from "./stop-film.js";

const token = query(tokenQuery);
const orFollowAgain = orWayOn("errors.follow_again");
const orAccount = orWayOn("errors.open_account");
const form = body("reminder", formFields);

export const reminderRoutes = new Hono()
  .post("/reminders.json", requireMail, body("reminder", reminderFields), createReminder)
  .get("/movies/:id/reminders", requireMail, (c) => showForm(c))
  .post("/movies/:id/reminders", requireMail, onFormError(showForm), form, submitForm)
  .post("/releases/reminders", requireMail, onFormError(showForm), form, submitForm)
  .get("/reminders/confirm", orFollowAgain, unlessAnswered, token, showConfirmation)
  .post("/reminders/confirm", orFollowAgain, unlessAnswered, token, confirm)
  .get("/reminders/stop", orAccount, token, showStop)
  .post("/reminders/stop", orAccount, token, stop);

/** Mail providers post here from their own origin (RFC 8058), so the token is the only proof. */
export const blockRoutes = new Hono()
  .get("/reminders/block", orAccount, token, showBlock)
  .post("/reminders/block", readBody, replayRepeatedForm, orAccount, token, block);
