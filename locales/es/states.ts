import type { states as english } from "../en/states.js";
import type { Translation } from "../message.js";

export const states: Translation<typeof english> = {
  inCinemas: "Ya en cines",
  outNow: "Ya disponible",
  outSince: "Estrenada en {year}",
  noDate: "Sin fecha anunciada",
};
