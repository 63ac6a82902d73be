import type { Context } from "hono";
import * as v from "valibot";
import { ACCOUNT_FIELD_NAMES, SETTINGS_FIELDS } from "../../protocol/validation/fields.js";
import { channelOf } from "../delivery/channels.js";
import { entriesOf, fields, validate } from "../errors/validation.js";
import { CONTENT_TYPES } from "../http/cached-response.js";
import { loadPage, type searchQuery } from "../http/paging.js";
import { represent } from "../http/personal-response.js";
import { created, noContent } from "../http/responses.js";
import { pathId } from "../http/router.js";
import type { WithBody, WithQuery } from "../http/validators.js";
import { checkServices, setServices } from "../providers/user-services.js";
import { recordBounce } from "./blocks.js";
import {
  checkWebhook,
  emailFields,
  setEmail,
  setWebhook,
  webhookFields,
} from "./channel-settings.js";
import {
  changePassword,
  passwordChangeFields,
  passwordFormFields,
  signUp,
  type signUpFields,
} from "./credentials.js";
import { currentUser } from "./current-user.js";
import { acceptAddress, canonicalAddress, emailAddress } from "./email-address.js";
import { replaceFeedKeys } from "./feed-keys.js";
import { checkRight } from "./guards.js";
import { deleteAccount, deleteOwnAccount, mailCode, type Proof, proofFields } from "./proof.js";
import { findUser, findUsers, hasPassword, nameFields, toUser, updateUser } from "./users.js";

export const settingsFields = fields({
  ...entriesOf(SETTINGS_FIELDS),
  // The handler validates the channel fields, after checking that the caller may change them.
  email: v.optional(v.unknown()),
  webhook_url: v.optional(v.unknown()),
  webhook_kind: v.optional(v.unknown()),
  password: v.optional(v.unknown()),
  name: v.optional(v.unknown()),
  ...proofFields.entries,
});

export async function showCurrentUser(c: Context): Promise<Response> {
  const [text, extension] = represent(c, "user", await currentUser(c));
  return c.body(text, 200, { "Content-Type": CONTENT_TYPES[extension] });
}

export async function updateCurrentUser(c: WithBody<typeof settingsFields>): Promise<Response> {
  const { caller } = c.var;
  const settings = c.req.valid("json");
  if (ACCOUNT_FIELD_NAMES.some((field) => field in settings)) checkRight(caller, "account");
  // Validate every field before making the first change.
  const { email: typed } = validate(emailFields, settings);
  const emailChannel = await channelOf(c.var.database.read, caller.user.id, "email");
  const email =
    typed && typed !== emailChannel?.address
      ? await acceptAddress(c.var.database.read, typed)
      : typed;
  const webhook = validate(webhookFields, settings);
  await checkWebhook(c, webhook);
  const { name } = validate(nameFields, settings);
  const { services } = settings;
  if (services) await checkServices(c.var.database.read, services);
  const needsCode = !hasPassword(caller.user);
  const passwords =
    "password" in settings &&
    validate(needsCode ? passwordFormFields : passwordChangeFields, settings, { abortEarly: true });

  // A client that sends back the email address it read changes nothing, so it needs no password.
  const isEcho =
    email === (emailChannel?.address ?? null) && !settings.current_password && !settings.code;
  const changeEmail = async (proof: Proof) => {
    if (email !== undefined && !isEcho) await setEmail(c, email, proof);
  };
  if (passwords && needsCode) {
    // A code works only once, so the password that was just set authorizes the email change.
    await changePassword(c, passwords);
    await changeEmail({ current_password: passwords.password });
  } else {
    await changeEmail(settings);
    if (passwords) await changePassword(c, passwords);
  }
  if (webhook.webhook_url !== undefined || webhook.webhook_kind !== undefined)
    await setWebhook(c, webhook);
  const { region, language, time_zone, public: isPublic } = settings;
  const changes = {
    name,
    region,
    language,
    time_zone,
    public: isPublic === undefined ? undefined : isPublic ? 1 : 0,
  } as const;
  if (Object.values(changes).some((value) => value !== undefined))
    await caller.write((db) => updateUser(db, caller.user.id, changes));
  if (services) await caller.write((db) => setServices(db, caller.user.id, services));
  return showCurrentUser(c);
}

export async function createCode(c: Context): Promise<Response> {
  await mailCode(c);
  return noContent(c);
}

export async function destroyCurrentUser(c: WithBody<typeof proofFields>): Promise<Response> {
  await deleteOwnAccount(c, c.req.valid("json"));
  return noContent(c);
}

export async function replaceFeedKey(c: Context): Promise<Response> {
  const { user, write } = c.var.caller;
  await write((db) => replaceFeedKeys(db, user.id));
  return showCurrentUser(c);
}

export async function createUser(c: WithBody<typeof signUpFields>): Promise<Response> {
  const user = await signUp(c, c.req.valid("json"));
  return created(c, `/users/${user.id}.json`, toUser(user));
}

export async function listUsers(c: WithQuery<typeof searchQuery>): Promise<Response> {
  const { site, database } = c.var;
  const search = c.req.valid("query");
  const { records, headers } = await loadPage(site.url + c.req.path, search, (window) =>
    findUsers(database.read, window, search.query),
  );
  return c.json(records.map(toUser), 200, headers);
}

export async function showUser(c: Context): Promise<Response> {
  return c.json(toUser(await findUser(c.var.database.read, pathId(c))));
}

export async function destroyUser(c: Context): Promise<Response> {
  await deleteAccount(c, pathId(c));
  return noContent(c);
}

export async function promoteUser(c: Context): Promise<Response> {
  return c.json(toUser(await c.var.caller.write((db) => updateUser(db, pathId(c), { admin: 1 }))));
}

export const bounceFields = fields({ email: emailAddress });

export async function createBounce(c: WithBody<typeof bounceFields>): Promise<Response> {
  await c.var.caller.write((db) => recordBounce(db, canonicalAddress(c.req.valid("json").email)));
  return noContent(c);
}
