/** Messages for the news feed, emails and chat notifications. */
export const news = {
  theaterAnnounced: "{title} comes to cinemas on {day}",
  theaterMoved: "{title} moves to {day} in cinemas",
  theaterWithdrawn: "{title} no longer comes to cinemas on {day}",
  theaterToday: "{title} is in cinemas today",
  theaterPast: "{title} opened in cinemas on {day}",

  limitedAnnounced: "{title} comes to selected cinemas on {day}",
  limitedMoved: "{title} moves to {day} in selected cinemas",
  limitedWithdrawn: "{title} no longer comes to selected cinemas on {day}",
  limitedToday: "{title} is in selected cinemas today",
  limitedPast: "{title} opened in selected cinemas on {day}",

  digitalAnnounced: "{title} comes out digitally on {day}",
  digitalMoved: "The digital release of {title} moves to {day}",
  digitalWithdrawn: "{title} no longer comes out digitally on {day}",
  digitalToday: "{title} is out digitally today",
  digitalPast: "{title} came out digitally on {day}",

  dvdAnnounced: "{title} comes to DVD and Blu-ray on {day}",
  dvdMoved: "{title} moves to {day} on DVD and Blu-ray",
  dvdWithdrawn: "{title} no longer comes to DVD and Blu-ray on {day}",
  dvdToday: "{title} is out on DVD and Blu-ray today",
  dvdPast: "{title} came out on DVD and Blu-ray on {day}",

  tvAnnounced: "{title} comes to TV on {day}",
  tvMoved: "{title} moves to {day} on TV",
  tvWithdrawn: "{title} no longer comes to TV on {day}",
  tvToday: "{title} is on TV today",
  tvPast: "{title} came to TV on {day}",

  otherAnnounced: "{title} comes out on {day}",
  otherMoved: "{title} moves to {day}",
  otherWithdrawn: "{title} no longer comes out on {day}",
  otherToday: "{title} is out today",
  otherPast: "{title} came out on {day}",

  arrived: "{title} is now on {service}",
  arrivalCredit: "Streaming data from JustWatch.",

  /**
   * {details} is a country, or a format or note that the {news} sentence does not already express.
   */
  withDetails: "{news} ({details})",
  /**
   * Completes one of the headlines above as a sentence. {more} is `wasSetFor`, `arrivalCredit` or
   * empty.
   */
  inFull: "{news}. {more}",
  wasSetFor: "It was set for {day}.",
  unnamedFeedTitle: "News of followed films",
  feedTitle: "News of the films that {login} follows",

  moreNews: "More news of your films",
  comingWeek: "In the coming week",
  /** Counts the news items that did not fit in an email. */
  newsLeftOut: {
    one: "There is {count} more piece of news.",
    other: "There are {count} more pieces of news.",
  },
  releasesLeftOut: {
    one: "There is {count} more release that week.",
    other: "There are {count} more releases that week.",
  },
  seeYourFilms: "See all your films",
  seeFilm: "See the film",
  datesAreFor: "These are the dates for {country}.",
  /** {first} is one of the headlines at the top of this file. */
  subjectOfSeveral: { one: "{first}, and {count} more", other: "{first}, and {count} more" },
  mailSettings: "Your mail settings",
  unsubscribe: "Unsubscribe",

  confirmSubject: "Confirm your address for {server}",
  confirmHeading: "Confirm your address",
  confirmWhy:
    "Someone, probably you, asked {server} to send film news to this address. Open this link to confirm that.",
  confirmButton: "Confirm your address",
  confirmOtherwise: "If that was not you, do nothing, and no news will be sent.",

  resetSubject: "Reset your password for {server}",
  resetHeading: "Reset your password",
  resetWhy: {
    one: "Someone asked for a new password for the account “{login}”. This link works once, for {count} minute.",
    other:
      "Someone asked for a new password for the account “{login}”. This link works once, for {count} minutes.",
  },
  resetButton: "Choose a password",
  resetOtherwise: "If that was not you, do nothing. Your password stays as it is.",

  removedSubject: "Your address was changed on {server}",
  removedHeading: "Your address was changed",
  removedWhy:
    "The account “{login}” no longer uses this address, so no more news will be sent here.",
  removedOtherwise:
    "If that was not you, someone else is using your account. Ask the people who run {site} for a link that resets your password.",

  /** The last line of a chat message that was truncated. */
  moreLines: { one: "… and {count} more", other: "… and {count} more" },
  test: "This is a test from {server}. Your news will arrive here.",
  testDelivered: "The test was delivered.",
  /** {cause} is one of the sentences below. */
  testFailed: "The test failed. {cause}",
  webhookNotAllowed: "The webhook's host is not on this server's list.",
  webhookSilent: "The webhook gave no answer.",
  webhookAnswered: "The webhook answered {status}.",
  webhookRedirected: "The webhook answered {status}, and no redirect is followed.",
  /** {answer} is the mail server's own response, ending in a full stop. */
  mailServerAnswered: "The mail server answered {answer}",
  bounced: "A mail to this address came back.",
} as const;
