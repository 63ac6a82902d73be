import type { browse as english } from "../en/browse.js";
import type { Translation } from "../message.js";

export const browse: Translation<typeof english> = {};
