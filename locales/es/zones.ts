import type { zones as english } from "../en/zones.js";
import type { Translation } from "../message.js";

export const zones: Translation<typeof english> = {
  heading: "Zona horaria",
  effect:
    "Tus listas se rigen por la fecha de esa zona, y tus correos no salen antes de las 8:00 de la mañana.",
  label: "Tu zona horaria",
  unset: "Aún sin elegir",
  saved: "Se guardó tu zona horaria.",
  save: "Guardar zona horaria",
};
