import { Hono } from "hono";
import { emailFields, webhookFields } from "../accounts/channel-settings.js";
import { passwordFormFields } from "../accounts/credentials.js";
import { requireOwnKey } from "../accounts/guards.js";
import { proofFields } from "../accounts/proof.js";
import { nameFields } from "../accounts/users.js";
import { onFormError } from "../http/on-error.js";
import { body } from "../http/validators.js";
import * as account from "./account-page.js";
import * as channels from "./channel-handlers.js";
import { exportAccount } from "./export.js";
import { switchFields, switchLanguage } from "./language-switch.js";
import { updateServices } from "./services-handler.js";

const newKey = body("key", account.keyFields);
const timeZone = body("user", account.timeZoneFields);
const newPassword = body("user", passwordFormFields);
const confirmation = body("user", proofFields);
const name = body("user", nameFields);
const email = body("user", emailFields);
const preferences = body("user", channels.preferenceFields);
const webhook = body("user", webhookFields);
const orPage = onFormError(account.showFormError);

export const accountSettingsRoutes = new Hono()
  .post("/language", body("user", switchFields), switchLanguage)
  .get("/account", requireOwnKey, (c) => account.show(c))
  .get("/account/export", requireOwnKey, exportAccount)
  .delete("/account", requireOwnKey, orPage, confirmation, account.destroy)
  .post("/account/password", requireOwnKey, orPage, newPassword, account.updatePassword)
  .post("/account/code", requireOwnKey, orPage, account.createCode)
  .post("/account/name", requireOwnKey, orPage, name, account.updateName)
  .post("/account/time_zone", requireOwnKey, orPage, timeZone, account.updateTimeZone)
  .post("/account/services", requireOwnKey, orPage, updateServices)
  .post("/account/keys", requireOwnKey, orPage, newKey, account.createKey)
  .delete("/account/keys/:id", requireOwnKey, account.destroyKey)
  .delete("/account/sites/:id", requireOwnKey, account.destroySite)
  .post("/account/email", requireOwnKey, orPage, email, channels.updateEmail)
  .delete("/account/email", requireOwnKey, orPage, channels.destroyEmail)
  .post("/account/mail_preferences", requireOwnKey, orPage, preferences, channels.updatePreferences)
  .post("/account/webhook", requireOwnKey, orPage, webhook, channels.updateWebhook)
  .post("/account/webhook_test", requireOwnKey, orPage, webhook, channels.testWebhook);
