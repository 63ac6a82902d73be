import type { formats as english } from "../en/formats.js";
import type { Translation } from "../message.js";

export const formats: Translation<typeof english> = {
  theater: "Nos cinemas",
  digital: "Digital",
  dvd: "DVD e Blu-ray",
  tv: "Na TV",
  streaming: "Streaming",
  limited: "circuito limitado",
};
