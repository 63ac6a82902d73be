import type { layout as english } from "../en/layout.js";
import type { Translation } from "../message.js";

export const layout: Translation<typeof english> = {};
