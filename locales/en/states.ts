/** Where a film stands. How soon one comes, such as "In 3 weeks", is worded by `Intl`. */
export const states = {
  inCinemas: "In cinemas now",
  outNow: "Out now",
  outSince: "Out since {year}",
  noDate: "No date announced",
} as const;
