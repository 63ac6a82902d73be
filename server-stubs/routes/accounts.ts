import type { User } from "../../protocol/types.js";
import {
  ACCOUNT_FIELD_NAMES,
  CONFIRMATION_FIELDS,
  EMAIL_FIELDS,
  LOGIN_FIELDS,
  NAME_FIELDS,
  PASSWORD_CHANGE_FIELDS,
  SETTINGS_FIELDS,
  SIGN_UP_FIELDS,
  WEBHOOK_FIELDS,
} from "../../protocol/validation/fields.js";
import type { Call, Routes } from "../call.js";
import { check, checkAddress, readFields } from "../fields.js";
import { checkServices, setServices } from "../offers.js";
import type { UserRecord } from "../records.js";
import { json, noContent, notFound, refuse } from "../responses.js";

function confirmPassword(call: Call, given: Record<string, unknown>): void {
  const { current_password } = readFields(given, CONFIRMATION_FIELDS);
  call.requireOwnOrigin();
  check({ current_password: current_password !== call.requireUser().password && "is wrong" });
}

function updateUser(call: Call): Response {
  const user = call.requireUser();
  const given = call.fields("user");
  const { services, ...settings } = readFields(given, SETTINGS_FIELDS);
  if (ACCOUNT_FIELD_NAMES.some((field) => field in given)) call.requireOwnKey();
  const naming = readFields(given, NAME_FIELDS);
  const channels = { ...readFields(given, EMAIL_FIELDS), ...readFields(given, WEBHOOK_FIELDS) };
  if (channels.email) checkAddress(channels.email);
  const hasNoWebhook = channels.webhook_url === undefined && !user.webhook_url;
  check({ webhook_url: !!channels.webhook_kind && hasNoWebhook && "can't be blank" });
  if (services) checkServices(call.records, services);
  const change =
    "password" in given && readFields(given, PASSWORD_CHANGE_FIELDS, { abortEarly: true });
  if (change || (channels.email && channels.email !== user.email)) confirmPassword(call, given);
  if (change) {
    user.password = change.password;
    user.feed_key = call.records.newSecret();
    call.records.revokeKeys(user.id, call.key);
  }
  // A confirmed address stays until the new one is confirmed, which the stubs never do.
  if (channels.email && user.email === user.confirmedEmail) channels.email = user.email;
  const regionBefore = user.region ?? call.records.region;
  Object.assign(user, settings, naming, channels);
  if ((user.region ?? call.records.region) !== regionBefore) call.records.stamp(user);
  if (services) setServices(call.records, user.id, services);
  if (!user.webhook_url) user.webhook_kind = null;
  return json(call.currentUser());
}

function signUp(call: Call): Response {
  const { login, password, ...settings } = readFields(call.fields("user"), SIGN_UP_FIELDS);
  call.requireOwnOrigin();
  check({ login: !!call.records.userNamed(login) && "has already been taken" });
  const user = toUser(Object.assign(call.records.addUser(login, password), settings));
  return json(user, 201, { Location: `${call.site}/users/${user.id}.json` });
}

const toUser = ({
  id,
  login,
  public: isPublic,
  admin,
  created_at,
  updated_at,
}: UserRecord): User => ({ id, login, public: isPublic, admin, created_at, updated_at });

/** Returns the user whose id is in the path. Only an administrator may ask. */
function findUserAsAdmin(call: Call): UserRecord {
  call.requireAdmin();
  return call.records.users.find(call.id) ?? notFound("user");
}

function removeUser({ records: { users } }: Call, user: UserRecord): Response {
  const isLast = user.admin && !users.rows.some((other) => other.admin && other !== user);
  check({ user: isLast && "is the last administrator, and can't be removed" });
  users.remove((other) => other === user);
  return noContent();
}

export const accountRoutes: Routes = {
  "/session.json": {
    POST(call) {
      const { login, password } = readFields(call.fields("session"), LOGIN_FIELDS);
      call.requireOwnOrigin();
      const user = call.records.userNamed(login);
      if (user?.password !== password) refuse(401, "That login and password don't match.");
      return json(call.records.newSession(user), 201, { Location: `${call.site}/user.json` });
    },
    DELETE(call) {
      call.requireUser();
      if (call.key) call.records.keys.delete(call.key);
      else call.records.sessionUserId = undefined;
      return noContent();
    },
  },
  "/user.json": {
    GET: (call) => json(call.currentUser()),
    PUT: updateUser,
    DELETE: (call) => removeUser(call, call.requireOwnKey()),
  },
  "/user/code.json": {
    POST(call) {
      call.requireOwnKey();
      // A code replaces a missing password, and every user in the stubs has a password.
      check({ code: "is not needed" });
      return noContent();
    },
  },
  "/user/feed_key.json": {
    POST(call) {
      const user = call.requireUser();
      user.feed_key = call.records.newSecret();
      return json(call.currentUser());
    },
  },
  "/users.json": {
    POST: signUp,
    GET(call) {
      call.requireAdmin();
      const query = call.query.get("query")?.trim() ?? "";
      const fold = (text: string) => text.normalize("NFKC").toLowerCase();
      const matches = ({ login, email }: UserRecord) =>
        [login, email ?? ""].some((text) => fold(text).includes(fold(query)));
      const [shown, headers] = call.page(() => call.records.users.rows.filter(matches), { query });
      return json(shown.map(toUser), 200, headers);
    },
  },
  "/users/:id.json": {
    GET: (call) => json(toUser(findUserAsAdmin(call))),
    DELETE: (call) => removeUser(call, findUserAsAdmin(call)),
  },
  "/users/:id/promote.json": {
    POST: (call) => json(toUser(Object.assign(findUserAsAdmin(call), { admin: true }))),
  },
};
