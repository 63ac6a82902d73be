/** Labels for release formats and notes, keyed by their stored value. */
export const formats = {
  theater: "In cinemas",
  digital: "Digital",
  dvd: "DVD and Blu-ray",
  tv: "On TV",
  streaming: "Streaming",
  limited: "limited",
} as const;
