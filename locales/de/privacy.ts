import type { privacy as english } from "../en/privacy.js";
import type { Translation } from "../message.js";

export const privacy: Translation<typeof english> = {};
