import type { Context } from "hono";
import { setSessionCookie } from "../accounts/authentication.js";
import { CredentialFields } from "../accounts/credential-fields.js";
import { issueLoginKey } from "../accounts/credentials.js";
import { digest, newSecret } from "../accounts/keys.js";
import { currentLinkPath, deadLink } from "../accounts/mail-link-pages.js";
import { hashPassword } from "../accounts/passwords.js";
import { createUser, type newUserFields, updateUser } from "../accounts/users.js";
import type { Database } from "../database/database.js";
import { hasRows } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { readSetting, saveSetting } from "../database/settings.js";
import { Form } from "../http/components.js";
import type { HttpError } from "../http/errors.js";
import { forceEnglish } from "../http/language.js";
import { renderPage } from "../http/layout.js";
import { redirect } from "../http/responses.js";
import type { WithBody } from "../http/validators.js";

const hasAdministrator = (db: Queries): Promise<boolean> =>
  hasRows(db.selectFrom("users").where("admin", "=", 1));

/**
 * Returns a link for creating the first administrator, or undefined if one exists. Any earlier link
 * stops working.
 */
export async function setupLink(
  { read, write }: Database,
  siteUrl: string,
): Promise<string | undefined> {
  if (await hasAdministrator(read)) return undefined;
  const token = newSecret();
  await write((db) => saveSetting(db, "setup_token", digest(token)));
  return `${siteUrl}/setup?token=${token}`;
}

const tokenHash = (c: Context): string => digest(c.req.query("token") ?? "");

async function checkLink(c: Context): Promise<void> {
  forceEnglish(c);
  const { read } = c.var.database;
  if ((await readSetting(read, "setup_token")) !== tokenHash(c) || (await hasAdministrator(read)))
    deadLink();
}

export async function showSetup(c: Context, error?: HttpError): Promise<Response> {
  await checkLink(c);
  return renderPage(
    c,
    { title: "Set up", error, isNarrow: true },
    <>
      <h1>Become the administrator</h1>
      <Form to={currentLinkPath(c)}>
        <CredentialFields login={c.var.body.get("login")} isNew />
        <button type="submit" class="primary">
          Create the account
        </button>
      </Form>
    </>,
  );
}

export async function setUp(c: WithBody<typeof newUserFields>): Promise<Response> {
  await checkLink(c);
  const { login, password } = c.req.valid("json");
  const hash = await hashPassword(password);
  const user = await c.var.database.write(async (db) => {
    const spent = db
      .deleteFrom("settings")
      .where("name", "=", "setup_token")
      .where("value", "=", tokenHash(c));
    if (!(await spent.returning("id").executeTakeFirst())) deadLink();
    return updateUser(db, (await createUser(db, login, hash)).id, { admin: 1 });
  });
  setSessionCookie(c, await issueLoginKey(c, user, { kind: "cookie", label: "" }));
  return redirect(c, "/admin");
}
