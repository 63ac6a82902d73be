import type { states as english } from "../en/states.js";
import type { Translation } from "../message.js";

export const states: Translation<typeof english> = {
  inCinemas: "Nu in de bioscoop",
  outNow: "Nu uit",
  outSince: "Uit sinds {year}",
  noDate: "Geen datum bekend",
};
