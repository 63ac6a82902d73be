import type { zones as english } from "../en/zones.js";
import type { Translation } from "../message.js";

export const zones: Translation<typeof english> = {
  heading: "Fuso orario",
  effect: "Le tue liste seguono il giorno di quel fuso e le email aspettano le 8:00 del mattino.",
  label: "Il tuo fuso orario",
  unset: "Non ancora scelto",
  saved: "Il fuso orario è stato salvato.",
  save: "Salva il fuso orario",
};
