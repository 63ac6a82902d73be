import type { states as english } from "../en/states.js";
import type { Translation } from "../message.js";

export const states: Translation<typeof english> = {
  inCinemas: "À l’affiche",
  outNow: "Déjà sorti",
  outSince: "Sorti en {year}",
  noDate: "Aucune date annoncée",
};
