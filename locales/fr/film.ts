import type { film as english } from "../en/film.js";
import type { Translation } from "../message.js";

export const film: Translation<typeof english> = {
  datesFor: "Pays de sortie",
  allCountries: "Tous les pays",
  showDates: "Voir les dates",
  otherCountries: { one: "Dates dans {count} autre pays", other: "Dates dans {count} autres pays" },
  runtime: "{minutes} min",
  onImdb: "Voir la fiche IMDb",
  onTmdb: "Voir la fiche TMDB",
  addToCalendar: "Ajouter à l’agenda",
  addOneDate: "Ajoutez la prochaine date, le {day}, comme événement unique.",
  google: "Google Agenda",
  outlook: "Outlook",
  subscriptionFollows: "Si vous vous abonnez, votre agenda se met à jour quand une date change.",
  subscriptionWaits: "Si vous vous abonnez, la date s’ajoute à votre agenda dès son annonce.",
  download: "Télécharger le fichier .ics",
};
