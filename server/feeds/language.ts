import type { UserRow } from "../accounts/users.js";
import type { FeedExtension } from "./request.js";

/**
 * Formats that the owner reads, which default to the owner's language. The other formats are
 * embedded in sites that have their own language.
 */
const SUBSCRIPTIONS: FeedExtension[] = ["ics", "atom"];

/**
 * Returns a feed's language. Request headers are ignored, so that a cache can't serve the wrong
 * language.
 */
export const feedLanguage = (
  extension: FeedExtension,
  requested: string | undefined,
  owner?: UserRow,
): string | undefined =>
  requested ?? ((SUBSCRIPTIONS.includes(extension) && owner?.language) || undefined);
