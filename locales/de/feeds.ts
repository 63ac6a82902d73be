import type { feeds as english } from "../en/feeds.js";
import type { Translation } from "../message.js";

export const feeds: Translation<typeof english> = {};
