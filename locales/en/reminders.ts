/** Messages for following a film with only an email address. */
export const reminders = {
  emailLabel: "Your email address",
  formHint: "We'll email you when it comes out. You need no password.",
  formHintOut:
    "It is out already. We'll email you about any further release. You need no password.",
  formHintClosed:
    "Sign-ups are closed on this server, so this works only with the address of an account.",
  logInAndFollow: "Log in",
  haveAccount: "Have an account? {button}",
  sentTitle: "Look in your mail",
  lookInMail: "Open our latest mail and press Confirm. Nothing is followed until you do.",
  addressGiven: "You gave the address {address}.",
  backToFilm: "Back to the film",
  backToList: "Back to the list",
  noMail: "This server sends no mail, so it takes no reminders.",
  tmdbAway: "TMDB can't be reached to look this film up. Try again in a moment.",

  alertsByMail: "We'll email you when there is news.",
  alertsByWebhook: "We'll send the news to your webhook.",
  confirmFirst: "To get alerts, open the link that we sent to {address}.",
  noAlerts: "No alert is set up, so nobody will tell you. {link}",
  setUpMail: "Set up email alerts",
  subscribe: "Add to calendar",

  mailSubject: "Confirm to follow {title}",
  mailHeading: "Follow {title}?",
  mailWhy: "Someone, probably you, asked us to email this address when {title} comes out.",
  mailWhyOut:
    "{title} is out already. Someone, probably you, asked us to email this address about any further release.",
  mailMore: {
    one: "One more film is waiting, and the same link follows both.",
    other: "{count} more films are waiting, and the same link follows them all.",
  },
  mailOtherwise: {
    one: "If it wasn't you, do nothing. The request expires in a day.",
    other: "If it wasn't you, do nothing. The request expires in {count} days.",
  },

  confirm: "Confirm",
  confirmTitle: { one: "Follow this film?", other: "Follow these {count} films?" },
  makesAccount:
    "We'll email {address} on release day, and when a date is set or moves. This makes you an account that needs no password.",
  makesAccountOut:
    "What you chose is out already. We'll email {address} about any further release. This makes you an account that needs no password.",
  withCountry: "Your country will be {country}.",
  otherCountry: "Your account gets the dates for {country}.",
  useCountry: "Change my country to {country}",
  withZone: "Your time zone will be {zone}.",
  addsToAccount: {
    one: "This adds the film to your account, and changes nothing else.",
    other: "This adds the films to your account, and changes nothing else.",
  },
  signUpClosed:
    "Sign-ups are closed on this server, and no account has confirmed this address, so nothing can be followed with it.",
  followedTitle: { one: "You follow this film", other: "You follow these {count} films" },
  nothingFollowed: "Nothing was followed",
  answeredTitle: "Already confirmed",
  answered: "Your choice is saved, and there is nothing more to do.",
  filmGone: "{title} can no longer be found, so it was not followed.",
  willMail: "We'll email {address} when a film comes out, and when its date is set or moves.",
  willMailOut: "What you chose is out already. We'll email {address} about any further release.",
  mailOff:
    "Your account's mail is turned off, so we won't email you. You can change that on {link}.",
  mailEnded:
    "Mail to your address failed and has ended, so we won't email you. Give it again on {link}.",
  accountPage: "your account page",

  block: "Never mail me again",
  blockTitle: "Stop our mails",
  blockQuestion:
    "Don't want our mails? This stops these requests for good, and any film alerts to this address.",
  blockedTitle: "We won't mail you again",
  blocked: "This address gets no more requests to follow a film, and no alerts.",
  comeBack: "To come back, log in or sign up, and turn on mail to this address on {link}.",

  stopFilm: "Stop this film",
  stopQuestion: "Stop the mails about {title}? Your other films stay as they are.",
  unfollow: "Unfollow {title}",
  stoppedTitle: "This film is stopped",
  stopped: "You no longer follow {title}.",
  notStoppedTitle: "You follow a person in this film",
  stillByPerson:
    "You don't follow {title} itself, but you'll hear of it until you unfollow that person.",
} as const;
