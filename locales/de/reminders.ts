import type { reminders as english } from "../en/reminders.js";
import type { Translation } from "../message.js";

export const reminders: Translation<typeof english> = {};
