/** Messages for the time zone setting on the account page. */
export const zones = {
  heading: "Time zone",
  effect: "Your lists follow the day there, and your mail waits for 8:00 in the morning.",
  label: "Your time zone",
  unset: "Not chosen yet",
  saved: "Your time zone was saved.",
  save: "Save time zone",
} as const;
