import type { formats as english } from "../en/formats.js";
import type { Translation } from "../message.js";

export const formats: Translation<typeof english> = {
  theater: "Bioscoop",
  digital: "Digitaal",
  dvd: "Dvd en blu-ray",
  tv: "Op tv",
  streaming: "Streaming",
  limited: "beperkte release",
};
