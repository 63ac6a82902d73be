import { browser, follow, manager, reminder, shared } from "./widgets.js";

export const widgets = { ...shared, ...manager, ...browser, ...reminder, ...follow };
