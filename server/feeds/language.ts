import type { UserRow } from "../accounts/users.js";
import type { Translator } from "../language/translator.js";
import type { FeedExtension } from "./request.js";

/** These are read by their owner. The other kinds stand on sites that have a language of their own. */
const SUBSCRIPTIONS: FeedExtension[] = ["ics", "atom"];

/** What an address with no `language` gives. */
const USUAL_LOCALES = ["en", "en-US"];

/** No header has a say in it, so that a cache can't mix languages. */
export const feedLanguage = (
  extension: FeedExtension,
  asked: string | undefined,
  owner?: UserRow,
): string | undefined =>
  asked ?? ((SUBSCRIPTIONS.includes(extension) && owner?.language) || undefined);

/** The `language` that an address needs, to give what this reader sees. */
export const languageToCarry = ({ locale }: Translator): string | undefined =>
  USUAL_LOCALES.includes(locale) ? undefined : locale;

/** For an address that has no `language` yet. */
export function withLanguage(address: string, t: Translator): string {
  const language = languageToCarry(t);
  return language ? `${address}${address.includes("?") ? "&" : "?"}language=${language}` : address;
}
