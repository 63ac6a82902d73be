import type { layout as english } from "../en/layout.js";
import type { Translation } from "../message.js";

export const layout: Translation<typeof english> = {
  ownLanguage: "Deutsch",
  language: "Sprache",
  movies: "Filme",
  people: "Personen",
  embed: "Einbetten",
  admin: "Verwaltung",
  myMovies: "Meine Filme",
  account: "Konto",
  logIn: "Anmelden",
  demoOnTmdb: "Dies ist eine Demo mit dem Katalog von TMDB.",
  demoSample: "Dies ist ein Beispiel: echte Filme mit erfundenen Terminen.",
  demoLogin:
    "Zum Ausprobieren meldest du dich als „{user}“ oder „{administrator}“ mit „{password}“ an.",
};
