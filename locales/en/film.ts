/** Messages for a film's page: its country selector, links and calendar options. */
export const film = {
  datesFor: "Country for the dates",
  allCountries: "All countries",
  showDates: "Show dates",
  otherCountries: {
    one: "Dates in {count} other country",
    other: "Dates in {count} other countries",
  },
  runtime: "{minutes} min",
  onImdb: "See it on IMDb",
  onTmdb: "See it on TMDB",

  addToCalendar: "Add to calendar",
  addOneDate: "Add the next date, {day}, as a single event.",
  google: "Google Calendar",
  outlook: "Outlook",
  subscriptionFollows: "If you subscribe, your calendar follows when a date moves.",
  subscriptionWaits: "If you subscribe, your calendar gets the date once it is announced.",
  download: "Download the .ics file",
} as const;
