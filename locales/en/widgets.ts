// Embedding pages override these messages by key, so a released key must never be renamed. Each
// widget's bundle includes only the groups that it uses.

export const shared = {
  loading: "Loading…",
  noAnswer: "No answer from MovieList.",
  failed: "That didn't work: {cause}",
  retry: "Try again",
  loginFailed: "The login did not go through. Please start it again.",
  openLogin: "Continue in a new window",
  pasteCode: "If it shows a code, paste it here",
  added: "Added {title}.",
  removed: "Removed {title}.",
  staysThrough: "{title} stays on your list, because you follow {name}.",
  follow: "Follow",
  unfollow: "Unfollow",
  credit: "Data from TMDB",
  followTitle: "Follow {title}",
  unfollowTitle: "Unfollow {title}",
  noDate: "No date announced",
  noDateIn: "No date announced for {country}",
  firstElsewhere: "First date: {day} ({country})",
  nextRelease: "Next: {release}",
  logIn: "Log in",
  region: "Your country",
  datesFor: "Dates for {country}",
  changeRegion: "Dates for {country}: change",
  offerRegion: "Get the dates for {country}",
  otherCountry: "Your account gets the dates for {country}.",
  useCountry: "Change my country to {country}",
  willEmail: "We'll email you when a date changes, and on the day.",
  willPost: "We'll post to your chat when a date changes, and on the day.",
  willTellOut: "It is out already. We'll tell you about any further release.",
  willTellAllOut: "These films are out already. We'll tell you about any further release.",
  noAlert: "No alert is set up, so nobody will tell you.",
  setUpEmail: "Get the news by email",
  setUpCalendar: "Put your films in your calendar",
  subscribeOutlook: "Subscribe in Outlook",
  subscribeGoogle: "Subscribe in Google",
  runtime: "{minutes} min",
  trailer: "Trailer",
  tickets: "Tickets",
  shop: "Shop",
  causeRefused: "The server did not accept it.",
  causeForbidden: "This site may not do that.",
  causeGone: "It is no longer there.",
  causeTooOften: "There were too many requests. Please wait a few minutes.",
  causeTooMany: "You follow as many as the server allows.",
  causeAway: "The server or TMDB can't be reached just now.",
  causeServer: "The server has a fault.",
} as const;

export const browser = {
  formats: "Format",
  allFormats: "All",
  more: "Load more",
  none: "No release is announced yet.",
  loaded: { one: "{count} release shown.", other: "{count} releases shown." },
} as const;

/** Messages for the email field of the follow button and the release browser. */
export const reminder = {
  reminderOffer: "We'll email you when the date changes, and on the day. You need no password.",
  reminderOfferOut:
    "It is out already. We'll email you about any further release. You need no password.",
  reminderOfferAll:
    "We'll email you when one of these films gets a date, moves or comes out. You need no password.",
  reminderOfferAllOut:
    "These films are out already. We'll email you about any further release. You need no password.",
  reminderClosed:
    "This server takes no new accounts. If yours has an address, we'll email you there.",
  email: "Your email address",
  sendLink: "Send",
  badEmail: "That is not an email address.",
  lookInMail: "Look in your mail at {email}, and press “Confirm”. Until then, nothing is followed.",
  otherEmail: "Use another address",
  privacy: "Privacy",
} as const;

/** Messages for the streaming offers in the follow button and the interest manager. */
export const offers = {
  streamOn: "Stream on {services}",
  rentOn: "Rent on {services}",
  buyOn: "Buy on {services}",
  moreServices: { one: "{count} more", other: "{count} more" },
  justWatch: "via JustWatch",
} as const;

export const follow = {
  hintEmail: "Follow to get its dates by email.",
  hintList: "Follow to keep track of its dates.",
  hintFollowed: "You follow this film.",
  hintAsked: "You asked to follow this film by email.",
  addToCalendar: "Add to calendar",
  google: "Google Calendar",
  outlook: "Outlook",
  calendarFile: "Calendar file (.ics)",
  calendarFeed: "Subscribe, to follow a moved date",
  calendarAddress: "Or paste this address into any calendar app:",
  unknownMovie: "There is no such movie as “{title}”.",
  ambiguousMovie: "“{title}” fits several movies. Add its year.",
} as const;

export const list = {
  followAll: "Follow all",
  followingAll: "You follow all of these films.",
} as const;
