import type { states as english } from "../en/states.js";
import type { Translation } from "../message.js";

export const states: Translation<typeof english> = {
  inCinemas: "Teraz w kinach",
  outNow: "Już dostępny",
  outSince: "Premiera w {year} r.",
  noDate: "Nie ogłoszono daty",
};
