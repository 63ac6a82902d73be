/** Messages for the layout that all pages share. */
export const layout = {
  // The name of this catalogue's language, in that language.
  ownLanguage: "English",
  language: "Language",
  movies: "Movies",
  people: "People",
  embed: "Embed",
  admin: "Admin",
  myMovies: "My movies",
  account: "Account",
  logIn: "Log in",
  privacy: "Privacy",
  contact: "Contact: {contact}",
  emailEnded: "Your news no longer reaches your email address.",
  webhookEnded: "Your news no longer reaches your webhook.",
  mendAlerts: "See why, and turn it on again",
  demoOnTmdb: "This is a demo on TMDB's catalogue.",
  demoSample: "This is a sample: real films with made-up dates and services.",
  demoLogin: "The sample login is “{user}”, or “{administrator}”, with “{password}”.",
} as const;
