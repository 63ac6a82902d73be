import type { layout as english } from "../en/layout.js";
import type { Translation } from "../message.js";

export const layout: Translation<typeof english> = {
  ownLanguage: "Italiano",
  language: "Lingua",
  movies: "Film",
  people: "Persone",
  embed: "Incorpora",
  admin: "Admin",
  myMovies: "I miei film",
  account: "Account",
  logIn: "Accedi",
  privacy: "Privacy",
  contact: "Contatti: {contact}",
  emailEnded: "Le novità non arrivano più al tuo indirizzo email.",
  webhookEnded: "Le novità non arrivano più al tuo webhook.",
  mendAlerts: "Scopri perché e riattiva gli avvisi",
  demoOnTmdb: "Questa è una demo basata sul catalogo di TMDB.",
  demoSample: "Questo è un esempio: film veri con date e servizi inventati.",
  demoLogin:
    "Il nome utente di esempio è “{user}” oppure “{administrator}”, con la password “{password}”.",
};
