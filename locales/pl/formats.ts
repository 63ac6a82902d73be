import type { formats as english } from "../en/formats.js";
import type { Translation } from "../message.js";

export const formats: Translation<typeof english> = {
  theater: "W kinach",
  digital: "Online",
  dvd: "DVD i Blu-ray",
  tv: "W telewizji",
  streaming: "Streaming",
  limited: "wybrane kina",
};
