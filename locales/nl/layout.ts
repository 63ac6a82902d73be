import type { layout as english } from "../en/layout.js";
import type { Translation } from "../message.js";

export const layout: Translation<typeof english> = {
  ownLanguage: "Nederlands",
  language: "Taal",
  movies: "Films",
  people: "Personen",
  embed: "Insluiten",
  admin: "Beheer",
  myMovies: "Mijn films",
  account: "Account",
  logIn: "Inloggen",
  privacy: "Privacy",
  contact: "Contact: {contact}",
  emailEnded: "Je nieuws komt niet meer aan op je e-mailadres.",
  webhookEnded: "Je nieuws komt niet meer aan bij je webhook.",
  mendAlerts: "Bekijk waarom en zet het weer aan",
  demoOnTmdb: "Dit is een demo met de catalogus van TMDB.",
  demoSample: "Dit is een voorbeeld: echte films met verzonnen datums en diensten.",
  demoLogin: "Log om te proberen in als ‘{user}’ of ‘{administrator}’, met ‘{password}’.",
};
