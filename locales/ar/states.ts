import type { states as english } from "../en/states.js";
import type { Translation } from "../message.js";

export const states: Translation<typeof english> = {
  inCinemas: "في السينما الآن",
  outNow: "متاح الآن",
  outSince: "صدر عام {year}",
  noDate: "لا موعد معلن",
};
