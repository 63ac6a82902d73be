import type { film as english } from "../en/film.js";
import type { Translation } from "../message.js";

export const film: Translation<typeof english> = {
  datesFor: "Land für die Termine",
  allCountries: "Alle Länder",
  showDates: "Termine zeigen",
  otherCountries: {
    one: "Termine in {count} anderen Land",
    other: "Termine in {count} anderen Ländern",
  },
  runtime: "{minutes} Min.",
  onImdb: "Bei IMDb ansehen",
  onTmdb: "Bei TMDB ansehen",

  addToCalendar: "Zum Kalender hinzufügen",
  addOneDate: "Trag den nächsten Termin ({day}) einzeln ein.",
  google: "Google Kalender",
  outlook: "Outlook",
  subscriptionFollows: "Mit einem Abo zieht dein Kalender nach, wenn sich ein Termin verschiebt.",
  subscriptionWaits: "Mit einem Abo bekommt dein Kalender den Termin, sobald er feststeht.",
  download: ".ics-Datei herunterladen",
};
