import type { zones as english } from "../en/zones.js";
import type { Translation } from "../message.js";

export const zones: Translation<typeof english> = {
  heading: "Fuseau horaire",
  effect:
    "Vos listes suivent la date de ce fuseau, et vos e-mails attendent 8 h du matin pour partir.",
  label: "Votre fuseau horaire",
  unset: "Pas encore choisi",
  saved: "Votre fuseau horaire est enregistré.",
  save: "Enregistrer le fuseau",
};
