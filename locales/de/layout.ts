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
  privacy: "Datenschutz",
  contact: "Kontakt: {contact}",
  emailEnded: "Deine Neuigkeiten kommen nicht mehr an deiner E-Mail-Adresse an.",
  webhookEnded: "Deine Neuigkeiten kommen nicht mehr bei deinem Webhook an.",
  mendAlerts: "Grund ansehen und wieder einschalten",
  demoOnTmdb: "Dies ist eine Demo mit dem Katalog von TMDB.",
  demoSample: "Dies ist ein Beispiel: echte Filme mit erfundenen Terminen und Diensten.",
  demoLogin:
    "Zum Ausprobieren meldest du dich als „{user}“ oder „{administrator}“ mit „{password}“ an.",
};
