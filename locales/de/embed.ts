import type { embed as english } from "../en/embed.js";
import type { Translation } from "../message.js";

export const embed: Translation<typeof english> = {};
