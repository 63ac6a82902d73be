import type { states as english } from "../en/states.js";
import type { Translation } from "../message.js";

export const states: Translation<typeof english> = {
  inCinemas: "Teraz w kinach",
  outNow: "Już dostępny",
  outSince: "Dostępny od {year} r.",
  noDate: "Nie ogłoszono daty",
};
