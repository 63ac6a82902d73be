import { manager } from "./manager.js";
import { browser, follow, reminder, shared } from "./widgets.js";

export const widgets = { ...shared, ...manager, ...browser, ...reminder, ...follow };
