import type { zones as english } from "../en/zones.js";
import type { Translation } from "../message.js";

export const zones: Translation<typeof english> = {
  heading: "Tijdzone",
  effect: "Je lijsten gaan uit van de datum daar, en je mail wacht tot 8.00 uur ’s ochtends.",
  label: "Je tijdzone",
  unset: "Nog niet gekozen",
  saved: "Je tijdzone is opgeslagen.",
  save: "Tijdzone opslaan",
};
