/** Messages for calendars, Atom feeds, images and the lists that other sites embed. */
export const feeds = {
  upcoming: "Upcoming releases",
  followedBy: "Releases that {login} follows",
  followed: "Followed releases",
  waitingFor: "What I am waiting for",
  filmList: { one: "{title} and one more film", other: "{title} and {count} more films" },
  unnamedList: "A list of films",
  noRelease: "No release is announced yet.",
  /** {release} is a title with its format: "Ran (Digital)". */
  comesOut: "{release} comes out on {day}.",
  trailer: "Trailer",
  tickets: "Tickets",
  /** The label of the link for buying a release that is not in cinemas. */
  shop: "Shop",
  credit: "Data from TMDB",
  creditSentence: "Data from TMDB.",
  /** TMDB's terms of use require this notice. */
  tmdbNotice:
    "This product uses TMDB and the TMDB APIs but is not endorsed, certified, or otherwise approved by TMDB.",
} as const;
