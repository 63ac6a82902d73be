import type { zones as english } from "../en/zones.js";
import type { Translation } from "../message.js";

export const zones: Translation<typeof english> = {
  heading: "Fuso horário",
  effect: "Suas listas seguem o dia desse fuso, e seus e-mails só saem a partir das 8h da manhã.",
  label: "Seu fuso horário",
  unset: "Ainda não escolhido",
  saved: "Seu fuso horário foi salvo.",
  save: "Salvar fuso horário",
};
