/** Calendars, Atom, images and the lists for other sites. */
export const feeds = {
  upcoming: "Upcoming releases",
  followedBy: "Releases that {login} follows",
  followed: "Followed releases",
  waitingFor: "What I am waiting for",
  noRelease: "No release is announced yet.",
  /** {release} is a title with its format: "Ran (Digital)". */
  comesOut: "{release} comes out on {day}.",
  trailer: "Trailer",
  tickets: "Tickets",
  /** Where a release that is not in cinemas can be had. */
  shop: "Shop",
  credit: "Data from TMDB",
  creditSentence: "Data from TMDB.",
  /** TMDB's terms ask for this notice. */
  tmdbNotice:
    "This product uses TMDB and the TMDB APIs but is not endorsed, certified, or otherwise approved by TMDB.",
} as const;
