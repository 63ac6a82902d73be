import type { manager } from "../../locales/en/manager.js";
import type { browser, follow, list, offers, reminder, shared } from "../../locales/en/widgets.js";

/** The page's overrides for a group of messages: one string for each message name. */
type Replacements<English> = { -readonly [Name in keyof English]: string };

export type SharedTexts = Replacements<typeof shared>;
export type ManagerTexts = Replacements<typeof manager & typeof offers>;
export type BrowserTexts = Replacements<typeof browser & typeof reminder>;
export type FollowTexts = Replacements<typeof follow & typeof offers & typeof reminder>;

export type ListTexts = Replacements<
  typeof list &
    typeof reminder &
    Pick<typeof follow, "addToCalendar"> &
    Pick<typeof browser, "none">
>;
