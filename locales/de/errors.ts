import type { errors as english } from "../en/errors.js";
import type { Translation } from "../message.js";

export const errors: Translation<typeof english> = {};
