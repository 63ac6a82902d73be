import type { formats as english } from "../en/formats.js";
import type { Translation } from "../message.js";

export const formats: Translation<typeof english> = {
  theater: "Al cinema",
  digital: "In digitale",
  dvd: "DVD e Blu-ray",
  tv: "In TV",
  streaming: "Streaming",
  limited: "sale selezionate",
};
