import type { formats as english } from "../en/formats.js";
import type { Translation } from "../message.js";

export const formats: Translation<typeof english> = {
  theater: "En cines",
  digital: "Digital",
  dvd: "DVD y Blu-ray",
  tv: "En TV",
  streaming: "Streaming",
  limited: "estreno limitado",
};
