import type { layout as english } from "../en/layout.js";
import type { Translation } from "../message.js";

export const layout: Translation<typeof english> = {
  ownLanguage: "Polski",
  language: "Język",
  movies: "Filmy",
  people: "Osoby",
  embed: "Osadź",
  admin: "Administracja",
  myMovies: "Moje filmy",
  account: "Konto",
  logIn: "Zaloguj się",
  privacy: "Prywatność",
  contact: "Kontakt: {contact}",
  emailEnded: "Aktualności nie docierają już na Twój adres e-mail.",
  webhookEnded: "Aktualności nie docierają już do Twojego webhooka.",
  mendAlerts: "Sprawdź dlaczego i włącz ponownie",
  demoOnTmdb: "To wersja demonstracyjna oparta na katalogu TMDB.",
  demoSample: "To przykład: prawdziwe filmy ze zmyślonymi datami i serwisami.",
  demoLogin:
    "Przykładowa nazwa użytkownika to „{user}” lub „{administrator}”, a hasło to „{password}”.",
};
