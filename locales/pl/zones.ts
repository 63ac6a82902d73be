import type { zones as english } from "../en/zones.js";
import type { Translation } from "../message.js";

export const zones: Translation<typeof english> = {
  heading: "Strefa czasowa",
  effect: "Twoje listy liczą dni według tej strefy, a e-maile czekają do 8:00 rano.",
  label: "Twoja strefa czasowa",
  unset: "Jeszcze nie wybrano",
  saved: "Strefa czasowa została zapisana.",
  save: "Zapisz strefę czasową",
};
