/** Messages for the public pages and the frames. */
export const browse = {
  motto: "Follow films. Know when they come out.",
  titleOrName: "Title or name",
  search: "Search",
  nothingFits: "No movie or person fits “{query}”.",
  /** {link} is a link with the text `logInToSearch`. */
  moreAtTmdb: "Looking for something else? {link} to search all of TMDB, and follow what you find.",
  logInToSearch: "Log in",
  moviesAtTmdb: "Movies at TMDB",
  peopleAtTmdb: "People at TMDB",
  noneAtTmdb: "TMDB has none either. Check the spelling, or try a film's original title.",
  tmdbAway: "TMDB can't be asked just now, so there may be more. Try again in a few minutes.",
  typeMore: "Type another letter to search TMDB too.",
  onlyOwnCatalogue:
    "This site searches only its own catalogue. Check the spelling, or try fewer words.",
  allMovies: "See all movies",
  allPeople: "See all people",
  format: "Format",
  allFormats: "All",
  followNamed: "Follow {name}",
  unfollowNamed: "Unfollow {name}",
  upcomingIn: "Upcoming releases ({country})",
  laterReleases: "Later releases",
  nextPage: "Next page",
  subscribe: "Subscribe:",
  calendar: "Calendar",
  calendarFile: "iCalendar file",
  calendarAddress: "Or paste this address into any calendar app:",
  atomFeed: "Atom feed",
  unknownInList: "No film with this title was found.",
  ambiguousInList: "Several films have this title.",
  /** {link} is a link with the text `adminPage`, and {flag} is a command-line flag. */
  emptyCatalogue:
    "Nothing is here yet. An administrator can add movies or upload a programme on {link}, or start the server with {flag}.",
  adminPage: "the administration page",

  movies: "Movies",
  addMovie: "Add a movie",
  searchMovies: "Search movies",
  noMovieFits: "No movie fits “{query}”.",
  people: "People",
  addPerson: "Add a person",
  searchPeople: "Search people",
  noPersonFits: "No person fits “{query}”.",
  edit: "Edit",
  editNamed: "Edit {name}",
  director: "Director",
  actor: "Actor",

  releases: "Releases",
  releasesIn: "Releases ({country})",
  noReleaseIn: "No release is announced yet ({country}).",
  firstElsewhere: "Its first date elsewhere is {day} ({country}).",
  comesOut: "Comes out on {day} ({format}).",
  noDateYet: "No date is announced yet.",

  credits: "Credits",
  /** {credit} is `feeds.credit`. */
  creditsExplained:
    "Wherever a list says “{credit}”, its titles, dates and images come from there.",

  followOnSite: "Follow it on {server}",
  followAllOnSite: "Follow them on {server}",
  seeAllOnSite: "See all on {server}",
  notAvailable: "Not available",
  privateOrGone: "This is private, or no longer on {server}.",
} as const;
