import type { states as english } from "../en/states.js";
import type { Translation } from "../message.js";

export const states: Translation<typeof english> = {
  inCinemas: "Jetzt im Kino",
  outNow: "Neu erschienen",
  outSince: "{year} erschienen",
  noDate: "Noch kein Termin",
};
