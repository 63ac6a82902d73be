import type { widgets as english } from "../en/widgets.js";
import type { Translation } from "../message.js";

export const widgets: Translation<typeof english> = {};
