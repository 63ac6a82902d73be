import { browser, follow, manager, shared } from "./widgets.js";

export const widgets = { ...shared, ...manager, ...browser, ...follow };
