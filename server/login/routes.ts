import { Hono } from "hono";
import { loginFields } from "../accounts/credentials.js";
import { requireOpenSignUp, requireOwnKey, requireUser } from "../accounts/guards.js";
import { orWayOn } from "../accounts/mail-link-pages.js";
import { codeFields } from "../accounts/proof.js";
import { onFormError } from "../http/on-error.js";
import { body } from "../http/validators.js";
import { readAuthorizationRequest, tokenFields } from "./authorization.js";
import * as codes from "./code-login.js";
import * as consent from "./consent-page.js";
import * as login from "./login-page.js";
import * as resets from "./reset-pages.js";
import * as api from "./session-handlers.js";

const credentials = body("session", loginFields);
const newUser = body("user", login.signUpFormFields);
const codeRequest = body("session", codes.requestFields);
const code = body("session", codeFields);
const choice = body("session", codes.choiceFields);
const resetRequest = body("user", resets.requestFields);
const chosenPassword = body("user", resets.resetFields);
const orNewLink = orWayOn("errors.ask_again");
const orLoginPage = onFormError(login.showLogin);
const orResetRequestPage = onFormError(resets.showRequest);

export const loginRoutes = new Hono()
  .post("/session.json", credentials, api.createSession)
  .delete("/session.json", requireUser, api.destroySession)
  .post("/authorize/token.json", body("token", tokenFields), api.createToken)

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

  .get("/password/new", resets.requireMail, (c) => resets.showRequest(c))
  .post("/password", resets.requireMail, orResetRequestPage, resetRequest, resets.request)
  .get("/password/edit", orNewLink, (c) => resets.showReset(c))
  .post("/password/edit", orNewLink, onFormError(resets.showReset), chosenPassword, resets.reset);
