import type { codes as english } from "../en/codes.js";
import type { Translation } from "../message.js";

export const codes: Translation<typeof english> = {};
