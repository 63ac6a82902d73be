import type { film as english } from "../en/film.js";
import type { Translation } from "../message.js";

export const film: Translation<typeof english> = {
  datesFor: "Paese delle date",
  allCountries: "Tutti i paesi",
  showDates: "Mostra le date",
  otherCountries: { one: "Date in un altro paese", other: "Date in altri {count} paesi" },
  runtime: "{minutes} min",
  onImdb: "Vedi su IMDb",
  onTmdb: "Vedi su TMDB",
  addToCalendar: "Aggiungi al calendario",
  addOneDate: "Aggiungi la prossima data ({day}) come singolo evento.",
  google: "Google Calendar",
  outlook: "Outlook",
  subscriptionFollows: "Se ti iscrivi, il tuo calendario si aggiorna quando una data cambia.",
  subscriptionWaits: "Se ti iscrivi, la data comparirà nel tuo calendario appena sarà annunciata.",
  download: "Scarica il file .ics",
};
