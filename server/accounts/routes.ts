import { Hono } from "hono";
import * as account from "../account-settings/account-page.js";
import * as channels from "../account-settings/channel-handlers.js";
import {
  recognizeReader,
  switchFields,
  switchLanguage,
} from "../account-settings/language-switch.js";
import { updateServices } from "../account-settings/services-handler.js";
import { onFormError } from "../http/on-error.js";
import { pagingQuery } from "../http/paging.js";
import { body, query } from "../http/validators.js";
import { readAuthorizationRequest, tokenFields } from "../login/authorization.js";
import * as codes from "../login/code-login.js";
import * as consent from "../login/consent-page.js";
import * as login from "../login/login-page.js";
import * as resets from "../login/reset-pages.js";
import { emailFields, webhookFields } from "./channel-settings.js";
import { loginFields, passwordFormFields, signUpFields } from "./credentials.js";
import { requireAdmin, requireOpenSignUp, requireOwnKey, requireUser } from "./guards.js";
import * as api from "./handlers.js";
import * as links from "./mail-link-pages.js";
import { codeFields, proofFields } from "./proof.js";
import { nameFields } from "./users.js";

const credentials = body("session", loginFields);
const newUser = body("user", login.signUpFormFields);
const settings = body("user", api.settingsFields);
const newKey = body("key", account.keyFields);
const timeZone = body("user", account.timeZoneFields);
const newPassword = body("user", passwordFormFields);
const confirmation = body("user", proofFields);
const name = body("user", nameFields);
const codeRequest = body("session", codes.requestFields);
const code = body("session", codeFields);
const choice = body("session", codes.choiceFields);
const orLoginPage = onFormError(login.showLogin);
const email = body("user", emailFields);
const preferences = body("user", channels.preferenceFields);
const webhook = body("user", webhookFields);
const resetRequest = body("user", resets.requestFields);
const chosenPassword = body("user", resets.resetFields);
const token = query(links.tokenQuery);
const orAccountPage = onFormError(account.showFormError);

export const accountRoutes = new Hono()
  .use(recognizeReader)
  .post("/language", body("user", switchFields), switchLanguage)

  .post("/session.json", credentials, api.createSession)
  .delete("/session.json", requireUser, api.destroySession)
  .post("/authorize/token.json", body("token", tokenFields), api.createToken)

  .get("/user.{json,xml}", requireUser, api.showCurrentUser)
  .put("/user.json", requireUser, settings, api.updateCurrentUser)
  .delete("/user.json", requireOwnKey, api.destroyCurrentUser)
  .post("/user/code.json", requireOwnKey, api.createCode)
  .post("/user/feed_key.json", requireUser, api.replaceFeedKey)

  .post("/users.json", requireOpenSignUp, body("user", signUpFields), api.createUser)
  .get("/users.json", requireAdmin, query(pagingQuery), api.listUsers)
  .get("/users/:id.json", requireAdmin, api.showUser)
  .delete("/users/:id.json", requireAdmin, api.destroyUser)
  .post("/users/:id/promote.json", requireAdmin, api.promoteUser)

  .get("/session/new", (c) => login.showLogin(c))
  .post("/session", orLoginPage, credentials, login.submitLogin)
  .delete("/session", login.logOut)
  .post("/session/code", resets.requireMail, orLoginPage, codeRequest, codes.request)
  .get("/session/code", resets.requireMail, (c) => codes.show(c))
  .post("/session/code/check", resets.requireMail, onFormError(codes.show), code, codes.check)
  .post("/session/code/account", resets.requireMail, orLoginPage, choice, codes.choose)
  .get("/users/new", requireOpenSignUp, (c) => login.showSignUp(c))
  .post("/users", onFormError(login.showSignUp), requireOpenSignUp, newUser, login.submitSignUp)

  .get("/authorize", readAuthorizationRequest, requireOwnKey, consent.show)
  .post("/authorize", readAuthorizationRequest, requireOwnKey, consent.allow)

  .get("/account", requireOwnKey, (c) => account.show(c))
  .delete("/account", requireOwnKey, orAccountPage, confirmation, account.destroy)
  .post("/account/password", requireOwnKey, orAccountPage, newPassword, account.updatePassword)
  .post("/account/code", requireOwnKey, orAccountPage, account.createCode)
  .post("/account/name", requireOwnKey, orAccountPage, name, account.updateName)
  .post("/account/time_zone", requireOwnKey, orAccountPage, timeZone, account.updateTimeZone)
  .post("/account/services", requireOwnKey, orAccountPage, updateServices)
  .post("/account/keys", requireOwnKey, orAccountPage, newKey, account.createKey)
  .delete("/account/keys/:id", requireOwnKey, account.destroyKey)
  .delete("/account/sites/:id", requireOwnKey, account.destroySite)
  .post("/account/email", requireOwnKey, orAccountPage, email, channels.updateEmail)
  .delete("/account/email", requireOwnKey, orAccountPage, channels.destroyEmail)
  .post(
    "/account/mail_preferences",
    requireOwnKey,
    orAccountPage,
    preferences,
    channels.updatePreferences,
  )
  .post("/account/webhook", requireOwnKey, orAccountPage, webhook, channels.updateWebhook)

  .get("/email/confirm", token, links.showConfirmation)
  .post("/email/confirm", token, links.confirm)
  .get("/password/new", resets.requireMail, (c) => resets.showRequest(c))
  .post(
    "/password",
    resets.requireMail,
    onFormError(resets.showRequest),
    resetRequest,
    resets.request,
  )
  .get("/password/edit", (c) => resets.showReset(c))
  .post("/password/edit", onFormError(resets.showReset), chosenPassword, resets.reset);

/** A mailbox posts here from its own site (RFC 8058). The token is the proof, and no cookie counts. */
export const unsubscribeRoutes = new Hono()
  .get("/unsubscribe", token, links.showUnsubscribe)
  .post("/unsubscribe", token, links.unsubscribe);
