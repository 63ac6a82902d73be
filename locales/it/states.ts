import type { states as english } from "../en/states.js";
import type { Translation } from "../message.js";

export const states: Translation<typeof english> = {
  inCinemas: "Ora al cinema",
  outNow: "Già uscito",
  outSince: "Uscito nel {year}",
  noDate: "Nessuna data annunciata",
};
