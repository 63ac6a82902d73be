import type { film as english } from "../en/film.js";
import type { Translation } from "../message.js";

export const film: Translation<typeof english> = {
  datesFor: "Land voor de datums",
  allCountries: "Alle landen",
  showDates: "Datums tonen",
  otherCountries: { one: "Datums in {count} ander land", other: "Datums in {count} andere landen" },
  runtime: "{minutes} min",
  onImdb: "Bekijken op IMDb",
  onTmdb: "Bekijken op TMDB",
  addToCalendar: "In agenda zetten",
  addOneDate: "Voeg de eerstvolgende datum, {day}, toe als losse afspraak.",
  google: "Google Agenda",
  outlook: "Outlook",
  subscriptionFollows: "Als je je abonneert, past je agenda zich aan wanneer een datum verschuift.",
  subscriptionWaits: "Als je je abonneert, komt de datum in je agenda zodra die bekend is.",
  download: "Het .ics-bestand downloaden",
};
