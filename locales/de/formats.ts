import type { formats as english } from "../en/formats.js";
import type { Translation } from "../message.js";

export const formats: Translation<typeof english> = {
  theater: "Im Kino",
  digital: "Digital",
  dvd: "DVD und Blu-ray",
  tv: "Im Fernsehen",
  streaming: "Im Stream",
  limited: "begrenzter Start",
};
