import { Hono } from "hono";
import { onFormError } from "../http/on-error.js";
import { searchQuery } from "../http/paging.js";
import { replayRepeatedForm } from "../http/repeated-forms.js";
import { body, query, readBody } from "../http/validators.js";
import { confirm, showConfirmation } from "./confirmation-page.js";
import { signUpFields } from "./credentials.js";
import { requireAdmin, requireOpenSignUp, requireOwnKey, requireUser } from "./guards.js";
import * as api from "./handlers.js";
import * as links from "./mail-link-pages.js";
import { proofFields } from "./proof.js";

const token = query(links.tokenQuery);
const orAccount = links.orWayOn("errors.open_account");

export const accountRoutes = new Hono()
  .get("/user.{json,xml}", requireUser, api.showCurrentUser)
  .put("/user.json", requireUser, body("user", api.settingsFields), api.updateCurrentUser)
  .delete("/user.json", requireOwnKey, body("user", proofFields), api.destroyCurrentUser)
  .post("/user/code.json", requireOwnKey, api.createCode)
  .post("/user/feed_key.json", requireUser, api.replaceFeedKey)

  .post("/users.json", requireOpenSignUp, body("user", signUpFields), api.createUser)
  .get("/users.json", requireAdmin, query(searchQuery), api.listUsers)
  .get("/users/:id.json", requireAdmin, api.showUser)
  .delete("/users/:id.json", requireAdmin, api.destroyUser)
  .post("/users/:id/promote.json", requireAdmin, api.promoteUser)
  .post("/bounces.json", requireAdmin, body("bounce", api.bounceFields), api.createBounce)

  .get("/email/confirm", orAccount, token, (c) => showConfirmation(c))
  .post("/email/confirm", orAccount, token, onFormError(showConfirmation), confirm);

/** Mail providers post here from their own origin (RFC 8058), so the token is the only proof. */
export const unsubscribeRoutes = new Hono()
  .get("/unsubscribe", orAccount, token, links.showUnsubscribe)
  .post("/unsubscribe", readBody, replayRepeatedForm, orAccount, token, links.unsubscribe);
