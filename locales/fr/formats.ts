import type { formats as english } from "../en/formats.js";
import type { Translation } from "../message.js";

export const formats: Translation<typeof english> = {
  theater: "Au cinéma",
  digital: "VOD",
  dvd: "DVD et Blu-ray",
  tv: "À la télé",
  streaming: "Streaming",
  limited: "sortie limitée",
};
