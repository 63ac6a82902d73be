import { manager } from "./manager.js";
import { browser, follow, list, offers, reminder, shared } from "./widgets.js";

export const widgets = {
  ...shared,
  ...manager,
  ...browser,
  ...reminder,
  ...offers,
  ...follow,
  ...list,
};
