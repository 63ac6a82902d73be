import type { Context } from "hono";
import type { Child } from "hono/jsx";
import { issueKey } from "../accounts/keys.js";
import { deleteAccount } from "../accounts/proof.js";
import { demoteUser, findUser, findUsers, type UserRow, updateUser } from "../accounts/users.js";
import { countRows, findRows } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { validate } from "../errors/validation.js";
import { Field, Form, Link } from "../http/components.js";
import type { HttpError } from "../http/errors.js";
import { renderTitledPage } from "../http/layout.js";
import { loadPage, searchQuery } from "../http/paging.js";
import { redirect } from "../http/responses.js";
import { pathId } from "../http/router.js";
import { count } from "../language/plural.js";
import { RESET_MINUTES, resetLink } from "../login/reset-pages.js";
import { NextPage, SearchForm } from "../site/rows.js";
import { confirmationPage } from "./forms.js";

const Action = ({ user, action, text }: { user: UserRow; action: string; text: string }) => (
  <Form to={`/users/${user.id}/${action}`}>
    <button type="submit" class="link" aria-label={`${text}: ${user.login}`}>
      {text}
    </button>
  </Form>
);

/** Returns the users' email addresses as they are shown, keyed by user id. */
async function addressesOf(db: Queries, userIds: number[]): Promise<Map<number, string>> {
  const channels = await findRows(db, "channels", "user_id", userIds);
  return new Map(
    channels
      .filter(({ kind }) => kind === "email")
      .map(({ user_id, address, started_at }) => [
        user_id,
        started_at ? address : `${address}, unconfirmed`,
      ]),
  );
}

async function describeUser(db: Queries, id: number): Promise<string> {
  const { login } = await findUser(db, id);
  const address = (await addressesOf(db, [id])).get(id);
  return address ? `${login} (${address})` : login;
}

const UserItem = ({ user, address }: { user: UserRow; address: string | undefined }) => (
  <li class="actions">
    <span class="grow user-name">
      {user.login} {user.admin ? <span class="tag">administrator</span> : null}
      {address && <small class="quiet user-address">{address}</small>}
    </span>
    {user.admin ? (
      <Action user={user} action="demote" text="Demote" />
    ) : (
      <Action user={user} action="promote" text="Promote" />
    )}
    <Action user={user} action="reset_link" text="Reset link" />
    <Link to={`/users/${user.id}/delete`} class="link" aria-label={`Delete: ${user.login}`}>
      Delete
    </Link>
  </li>
);

export async function showUsers(c: Context, error?: HttpError, status?: Child): Promise<Response> {
  const search = validate(searchQuery, c.req.query());
  const { records, headers } = await loadPage("", search, (window) =>
    findUsers(c.var.database.read, window, search.query),
  );
  const addresses = await addressesOf(
    c.var.database.read,
    records.map(({ id }) => id),
  );
  return renderTitledPage(
    c,
    { title: "Users", viewer: c.var.caller.user, error },
    <>
      {status && <p role="status">{status}</p>}
      {c.req.query("deleted") && <p role="status">The account is deleted.</p>}
      <SearchForm to="/users" query={search.query} label="Username or email address" />
      {records.length === 0 && <p class="quiet">No user fits.</p>}
      <ul class="rows">
        {records.map((user) => (
          <UserItem user={user} address={addresses.get(user.id)} />
        ))}
      </ul>
      {headers.Link && <NextPage to="/users" search={search} />}
      {c.var.delivery.hasMail && (
        <>
          <h2>Report a bounce</h2>
          <p class="quiet">
            This ends news and reminders to an address. Its owner can still log in, and start them
            again on their account page.
          </p>
          <Form to="/users/bounce" class="inline">
            <Field label="Address that bounced" name="email" type="email" required />
            <button type="submit">End mail to it</button>
          </Form>
        </>
      )}
    </>,
  );
}

const searchFor = (login: string): string => `/users?${new URLSearchParams({ query: login })}`;

export async function promote(c: Context): Promise<Response> {
  const { login } = await c.var.caller.write((db) => updateUser(db, pathId(c), { admin: 1 }));
  return redirect(c, searchFor(login));
}

export async function demote(c: Context): Promise<Response> {
  const { id, login } = await c.var.caller.write((db) => demoteUser(db, pathId(c)));
  return redirect(c, id === c.var.caller.user.id ? "/" : searchFor(login));
}

export async function makeResetLink(c: Context): Promise<Response> {
  const { database, caller, site } = c.var;
  const id = pathId(c);
  const who = await describeUser(database.read, id);
  const token = await caller.write((db) =>
    issueKey(db, { user_id: id, kind: "reset", label: "", issuer_id: caller.user.id }),
  );
  return showUsers(
    c,
    undefined,
    <>
      Give this link to {who}. It sets their password, and works once, for {RESET_MINUTES} minutes.
      Using it also removes their email address and webhook, so their alerts end until they add them
      again.
      <code class="secret">{resetLink(site.url, token)}</code>
    </>,
  );
}

export async function confirmDeletion(c: Context): Promise<Response> {
  const { read } = c.var.database;
  const id = pathId(c);
  const followed = await countRows(read.selectFrom("interests").where("user_id", "=", id));
  return confirmationPage(c, {
    title: `Delete ${await describeUser(read, id)}?`,
    consequence: `They follow ${count(followed, "movie")}. Their list, email address, feeds and keys go with the account.`,
    button: "Delete",
    path: `/users/${id}?_method=delete`,
    back: "/users",
  });
}

export async function destroy(c: Context): Promise<Response> {
  await deleteAccount(c, pathId(c));
  return redirect(c, "/users?deleted=1");
}
