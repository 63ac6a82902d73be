// What an account is called, to others and to its owner.
import type { Queries } from "../database/schema.js";
import { channelOf } from "../delivery/channels.js";
import type { UserRow } from "./users.js";

export const looksLikeEmail = (login: string): boolean => /.@./.test(login.normalize("NFKC"));

/** For all that others can read. Undefined where the user has nothing that is fit to publish. */
export const publicName = ({ name, login, has_generated_login }: UserRow): string | undefined =>
  name ?? (has_generated_login || looksLikeEmail(login) ? undefined : login);

/** For pages that only the owner or an administrator sees. */
export async function ownName(db: Queries, user: UserRow): Promise<string> {
  if (!user.has_generated_login) return user.login;
  return user.name ?? (await channelOf(db, user.id, "email"))?.address ?? user.login;
}

/** Never the `name`, which is free text, and could be mailed to a stranger. */
export const nameInMail = (user: UserRow, address: string): string =>
  user.has_generated_login ? address : user.login;
