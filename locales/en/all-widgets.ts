import { manager } from "./manager.js";
import { browser, follow, offers, reminder, shared } from "./widgets.js";

export const widgets = { ...shared, ...manager, ...browser, ...reminder, ...offers, ...follow };
