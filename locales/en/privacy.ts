/** The default privacy notice. */
export const privacy = {
  summary:
    "You can read {server} without an account. Its pages have no advertising and no analytics.",
  stored: "What is stored, and for how long",
  account:
    "Your account holds your username, your name if you give one, a hash of your password if you have one, your settings (such as country, language and time zone), and the movies and people that you follow. It stays until you delete it on your account page.",
  watchlist:
    "Of a watchlist that you upload, the file is not kept. Rows that matched no movie stay until a later upload replaces them.",
  address:
    "Your email address, if you give one, and the dates that you were told of stay until you remove the address or delete your account.",
  reminder:
    "If you follow a movie by email and do not confirm, your address, the movie, and your country, language and time zone are deleted after {keptDays}. A hash of the address stays for {hashDays} after the last request or mail, so that you can still refuse further mail.",
  block: "If you ask never to be mailed again, a hash of your address is kept for good.",
  code: "A code that is mailed to you is stored as a hash, with a hash of your address and the number of tries. Once it has been expired for a day, it is deleted when anyone next asks for a code.",
  webhook:
    "Your webhook's address, if you set one, and the dates that it was told of stay until you remove it or delete your account.",
  outbox:
    "A message to you waits until it is sent. If your provider keeps putting it off, it is given up after {keptDays}.",
  sites:
    "The sites that you allow and your API keys are stored until you revoke them. A site's login ends after {keptDays}.",
  counters:
    "To limit abuse, attempts such as logins and requests for mail are counted by network address, username or email address. A count runs for a day at most. {server} itself keeps no log of visits, but its host may.",
  backups: "What is deleted can remain in the operator's backups.",
  inBrowser: "What your browser keeps",
  loginCookie: "A cookie keeps you logged in for {keptDays}, or until you log out.",
  languageCookie: "If you choose a language, a cookie remembers it for {keptDays}.",
  regionCookie: "If you choose a country, a cookie remembers it for {keptDays}.",
  stepCookies:
    "While you log in, short-lived cookies remember what you were doing, such as the movie that you want to follow.",
  widgetStorage:
    "A widget on another site keeps your login and your choices in your browser's storage for that site.",
  widgetRequests:
    "If you ask a widget for a film's dates by email, that site's storage in your browser keeps the film for a week, and your address until you close the tab.",
  others: "Who else gets what",
  toSites:
    "A site that you allow can read and change what you follow and settings such as your country. It is not given your password or where your alerts go.",
  toPublic: "If you make your list public, anyone can see it. So can anyone with its secret link.",
  toRelay: "The operator's mail provider gets your email address and each mail to you.",
  toWebhook: "The service behind your webhook gets your news, and so learns what you follow.",
  toTmdb:
    "TMDB gets the titles, names and ids that are looked up for you, also from a watchlist. This server asks, so TMDB does not learn who you are.",
  toImageHosts:
    "A picture that is kept on another host is loaded from there. That host sees your network address and which picture you load.",
  toTmdbImages: "Posters and portraits from TMDB are loaded in this way, from {host}.",
  questions: "For questions about your data, contact {contact}.",
} as const;
