import type { widgets as english } from "../en/all-widgets.js";
import type { Translation } from "../message.js";
import { manager } from "./manager.js";

export const widgets: Translation<typeof english> = {
  ...manager,
  loading: "Wird geladen …",
  noAnswer: "MovieList antwortet nicht.",
  failed: "Das hat nicht geklappt: {cause}",
  retry: "Noch einmal versuchen",
  loginFailed: "Die Anmeldung hat nicht geklappt. Bitte fang noch einmal an.",
  openLogin: "In einem neuen Fenster fortfahren",
  pasteCode: "Wenn dort ein Code steht, füge ihn hier ein",
  added: "{title} wurde hinzugefügt.",
  removed: "{title} wurde entfernt.",
  follow: "Folgen",
  unfollow: "Entfolgen",
  credit: "Daten von TMDB",
  followTitle: "{title} folgen",
  unfollowTitle: "{title} entfolgen",
  noDate: "Noch kein Termin",
  causeRefused: "Der Server hat es nicht angenommen.",
  causeForbidden: "Diese Website darf das nicht.",
  causeGone: "Es ist nicht mehr da.",
  causeTooOften: "Es gab zu viele Anfragen. Bitte warte ein paar Minuten.",
  causeTooMany: "Du folgst schon so vielen, wie der Server erlaubt.",
  causeAway: "Der Server oder TMDB ist gerade nicht erreichbar.",
  causeServer: "Der Server hat eine Störung.",

  logIn: "Anmelden",
  region: "Dein Land",
  changeRegion: "Land der Termine ändern ({country})",
  formats: "Format",
  allFormats: "Alle",
  more: "Mehr laden",
  none: "Es ist noch kein Termin angekündigt.",
  loaded: { one: "{count} Termin wird angezeigt.", other: "{count} Termine werden angezeigt." },

  willEmail: "Wir schreiben dir, wenn sich ein Termin ändert, und am Tag selbst.",
  willPost: "Wir melden uns in deinem Chat, wenn sich ein Termin ändert, und am Tag selbst.",
  noAlert: "Es ist keine Benachrichtigung eingerichtet, also sagt dir niemand Bescheid.",
  setUpEmail: "Neuigkeiten per E-Mail bekommen",
  setUpCalendar: "Deine Filme in deinen Kalender eintragen",

  reminderOffer:
    "Wir schreiben dir, wenn sich der Termin ändert, und am Tag selbst. Du brauchst kein Passwort.",
  reminderClosed:
    "Dieser Server nimmt keine neuen Konten an. Wenn deines eine Adresse hat, schreiben wir dir dorthin.",
  email: "Deine E-Mail-Adresse",
  sendLink: "Senden",
  badEmail: "Das ist keine E-Mail-Adresse.",
  lookInMail:
    "Schau in dein Postfach ({email}) und drücke auf „Bestätigen“. Erst dann folgst du dem Film.",
  otherEmail: "Andere Adresse verwenden",
  privacy: "Datenschutz",

  hintEmail: "Folge dem Film für Termine per E-Mail.",
  hintList: "Folge dem Film, um dranzubleiben.",
  hintFollowed: "Du folgst diesem Film.",
  addToCalendar: "In den Kalender",
  google: "Google Kalender",
  outlook: "Outlook",
  calendarFile: "Kalenderdatei (.ics)",
  calendarFeed: "Abonnieren, mit Verschiebungen",
  unknownMovie: "Es gibt keinen Film „{title}“.",
  ambiguousMovie: "„{title}“ passt zu mehreren Filmen. Gib das Jahr dazu an.",
};
