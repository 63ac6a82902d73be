/** Labels for a film's release status. Countdowns such as "In 3 weeks" come from `Intl` instead. */
export const states = {
  inCinemas: "In cinemas now",
  outNow: "Out now",
  outSince: "Out since {year}",
  noDate: "No date announced",
} as const;
