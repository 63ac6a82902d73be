/** By the format or the note as it is stored. */
export const formats = {
  theater: "In cinemas",
  digital: "Digital",
  dvd: "DVD and Blu-ray",
  tv: "On TV",
  streaming: "Streaming",
  limited: "limited",
} as const;
