// The names under which an account is shown to other people and to its owner.
import type { Queries } from "../database/schema.js";
import { channelOf } from "../delivery/channels.js";
import type { UserRow } from "./users.js";

export const looksLikeEmail = (login: string): boolean => /.@./.test(login.normalize("NFKC"));

/**
 * Returns the name to show in public, or undefined if the user has none that is safe to publish.
 */
export const publicName = ({ name, login, has_generated_login }: UserRow): string | undefined =>
  name ?? (has_generated_login || looksLikeEmail(login) ? undefined : login);

/** Returns the name to show on pages that only the owner or an administrator sees. */
export async function ownName(db: Queries, user: UserRow): Promise<string> {
  if (!user.has_generated_login) return user.login;
  return user.name ?? (await channelOf(db, user.id, "email"))?.address ?? user.login;
}

/**
 * Returns the name to use in a mail. It is never the display name, because that is free text and
 * the mail could go to a stranger.
 */
export const nameInMail = (user: UserRow, address: string): string =>
  user.has_generated_login ? address : user.login;
