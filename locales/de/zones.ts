import type { zones as english } from "../en/zones.js";
import type { Translation } from "../message.js";

export const zones: Translation<typeof english> = {
  heading: "Zeitzone",
  effect:
    "Deine Listen richten sich nach dem Tag dort, und deine E-Mails warten bis 8 Uhr morgens.",
  label: "Deine Zeitzone",
  unset: "Noch nicht gewählt",
  saved: "Deine Zeitzone wurde gespeichert.",
  save: "Zeitzone speichern",
};
