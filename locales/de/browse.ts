import type { browse as english } from "../en/browse.js";
import type { Translation } from "../message.js";

export const browse: Translation<typeof english> = {
  motto: "Folge Filmen. Erfahre, wann sie erscheinen.",
  titleOrName: "Titel oder Name",
  search: "Suchen",
  nothingFits: "Zu „{query}“ passt kein Film und keine Person.",
  moreAtTmdb:
    "Suchst du etwas anderes? {link}, um ganz TMDB zu durchsuchen und Treffern zu folgen.",
  logInToSearch: "Melde dich an",
  moviesAtTmdb: "Filme bei TMDB",
  peopleAtTmdb: "Personen bei TMDB",
  noneAtTmdb: "Auch TMDB findet nichts. Prüfe die Schreibweise oder versuche den Originaltitel.",
  tmdbAway:
    "TMDB lässt sich gerade nicht fragen, es kann also mehr geben. Versuche es in ein paar Minuten noch einmal.",
  typeMore: "Tippe einen weiteren Buchstaben, um auch bei TMDB zu suchen.",
  onlyOwnCatalogue:
    "Diese Website durchsucht nur ihren eigenen Katalog. Prüfe die Schreibweise oder nimm weniger Wörter.",
  allMovies: "Alle Filme ansehen",
  allPeople: "Alle Personen ansehen",
  format: "Format",
  allFormats: "Alle",
  followNamed: "{name} folgen",
  unfollowNamed: "{name} nicht mehr folgen",
  upcomingIn: "Kommende Filmstarts ({country})",
  laterReleases: "Spätere Filmstarts",
  nextPage: "Nächste Seite",
  subscribe: "Abonnieren:",
  calendar: "Kalender",
  calendarFile: "iCalendar-Datei",
  calendarAddress: "Oder füge diese Adresse in eine Kalender-App ein:",
  atomFeed: "Atom-Feed",
  unknownInList: "Es wurde kein Film mit diesem Titel gefunden.",
  ambiguousInList: "Mehrere Filme haben diesen Titel.",
  emptyCatalogue:
    "Hier gibt es noch nichts. Wer den Server verwaltet, kann auf {link} Filme anlegen oder ein Programm hochladen, oder ihn mit {flag} starten.",
  adminPage: "der Verwaltungsseite",

  movies: "Filme",
  addMovie: "Film hinzufügen",
  searchMovies: "Filme suchen",
  noMovieFits: "Zu „{query}“ passt kein Film.",
  people: "Personen",
  addPerson: "Person hinzufügen",
  searchPeople: "Personen suchen",
  noPersonFits: "Zu „{query}“ passt keine Person.",
  edit: "Bearbeiten",
  editNamed: "{name} bearbeiten",
  director: "Regie",
  actor: "Schauspiel",

  releases: "Starttermine",
  releasesIn: "Starttermine ({country})",
  noReleaseIn: "Es ist noch kein Start angekündigt ({country}).",
  firstElsewhere: "Der erste Termin anderswo ist der {day} ({country}).",
  comesOut: "Erscheint am {day} ({format}).",
  noDateYet: "Es ist noch kein Termin angekündigt.",

  credits: "Quellen",
  creditsExplained:
    "Steht unter einer Liste „{credit}“, stammen ihre Titel, Termine und Bilder von dort.",

  followOnSite: "Auf {server} folgen",
  followAllOnSite: "Auf {server} folgen",
  seeAllOnSite: "Alle auf {server} ansehen",
  notAvailable: "Nicht verfügbar",
  privateOrGone: "Dieser Inhalt ist privat oder nicht mehr auf {server}.",
};
