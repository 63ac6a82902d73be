/** The news feed, mails and chat messages. */
export const news = {
  announced: "{title} comes out on {day} ({format})",
  moved: "{title} moves to {day} ({format})",
  withdrawn: "{title} no longer comes out on {day} ({format})",
  out: "{title} is out ({format})",
  itsDay: "Its day is {day}.",
  wasSetFor: "It was set for {day}.",
  feedTitle: "News of the films that {login} follows",

  heading: "News of your films",
  /** {first} is one of the four sentences at the top. */
  subjectOfSeveral: { one: "{first}, and {count} more", other: "{first}, and {count} more" },
  mailSettings: "Your mail settings",
  unsubscribe: "Unsubscribe",

  confirmSubject: "Confirm your address for MovieList",
  confirmHeading: "Confirm your address",
  confirmWhy:
    "The account “{login}” asked to get its film news at this address. Open this link to confirm that.",
  confirmButton: "Confirm your address",
  confirmOtherwise: "If that was not you, do nothing, and no news will be sent.",

  resetSubject: "Reset your password for MovieList",
  resetHeading: "Reset your password",
  resetWhy: {
    one: "Someone asked for a new password for the account “{login}”. This link works once, for {count} minute.",
    other:
      "Someone asked for a new password for the account “{login}”. This link works once, for {count} minutes.",
  },
  resetButton: "Choose a password",
  resetOtherwise: "If that was not you, do nothing. Your password stays as it is.",

  removedSubject: "Your address was changed on MovieList",
  removedHeading: "Your address was changed",
  removedWhy:
    "The account “{login}” no longer uses this address, so no more news will be sent here.",
  removedOtherwise:
    "If that was not you, someone else is using your account. Ask the people who run {site} for a link that resets your password.",

  /** Ends a chat message that had no room for all of its lines. */
  moreLines: { one: "… and {count} more", other: "… and {count} more" },
  test: "This is a test from MovieList. Your news will arrive here.",
  testDelivered: "The test was delivered.",
  /** {cause} is one of the sentences below. */
  testFailed: "The test failed. {cause}",
  webhookNotAllowed: "The webhook's host is not on this server's list.",
  webhookSilent: "The webhook gave no answer.",
  webhookAnswered: "The webhook answered {status}.",
  webhookRedirected: "The webhook answered {status}, and no redirect is followed.",
  /** {answer} is the other server's own, with a full stop. */
  mailServerAnswered: "The mail server answered {answer}",
} as const;
