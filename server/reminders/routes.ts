import { Hono } from "hono";
import { tokenQuery } from "../accounts/mail-link-pages.js";
import { onFormError } from "../http/on-error.js";
import { body, query } from "../http/validators.js";
import { block, confirm, showBlock, showConfirmation } from "./confirm-pages.js";
import { formFields, showFormError, submitForm } from "./film-form.js";
import { createReminder, reminderFields, requireMail } from "./request.js";
import { showStop, stop } from "./stop-film.js";

const token = query(tokenQuery);
const form = body("reminder", formFields);

export const reminderRoutes = new Hono()
  .post("/reminders.json", requireMail, body("reminder", reminderFields), createReminder)
  .post("/movies/:id/reminders", requireMail, onFormError(showFormError), form, submitForm)
  .get("/reminders/confirm", token, showConfirmation)
  .post("/reminders/confirm", token, confirm)
  .get("/reminders/stop", token, showStop)
  .post("/reminders/stop", token, stop);

/** Mail providers post here from their own origin (RFC 8058), so the token is the only proof. */
export const blockRoutes = new Hono()
  .get("/reminders/block", token, showBlock)
  .post("/reminders/block", token, block);
