/** A film's page: its country and its calendar. */
export const film = {
  datesFor: "Country for the dates",
  allCountries: "All countries",
  showDates: "Show dates",

  addToCalendar: "Add to calendar",
  addOneDate: "Add the next date, {day}, as a single event.",
  google: "Google Calendar",
  outlook: "Outlook",
  subscriptionFollows: "If you subscribe, your calendar follows when a date moves.",
  subscriptionWaits: "If you subscribe, your calendar gets the date once it is announced.",
  subscribe: "Subscribe to this movie",
  download: "Download the .ics file",
} as const;
