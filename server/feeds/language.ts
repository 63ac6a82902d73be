import type { UserRow } from "../accounts/users.js";
import type { FeedExtension } from "./request.js";

/** These are read by their owner. The other kinds stand on sites that have a language of their own. */
const SUBSCRIPTIONS: FeedExtension[] = ["ics", "atom"];

/** No header has a say in it, so that a cache can't mix languages. */
export const feedLanguage = (
  extension: FeedExtension,
  requested: string | undefined,
  owner?: UserRow,
): string | undefined =>
  requested ?? ((SUBSCRIPTIONS.includes(extension) && owner?.language) || undefined);
