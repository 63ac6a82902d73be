import type { states as english } from "../en/states.js";
import type { Translation } from "../message.js";

export const states: Translation<typeof english> = {
  inCinemas: "Em cartaz",
  outNow: "Já disponível",
  outSince: "Lançado em {year}",
  noDate: "Sem data anunciada",
};
