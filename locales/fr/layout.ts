import type { layout as english } from "../en/layout.js";
import type { Translation } from "../message.js";

export const layout: Translation<typeof english> = {
  ownLanguage: "Français",
  language: "Langue",
  movies: "Films",
  people: "Personnalités",
  embed: "Intégrer",
  admin: "Admin",
  myMovies: "Mes films",
  account: "Compte",
  logIn: "Se connecter",
  privacy: "Confidentialité",
  contact: "Contact : {contact}",
  emailEnded: "Vos actualités n’arrivent plus à votre adresse e-mail.",
  webhookEnded: "Vos actualités n’arrivent plus à votre webhook.",
  mendAlerts: "Voir pourquoi et réactiver",
  demoOnTmdb: "Ceci est une démo fondée sur le catalogue de TMDB.",
  demoSample:
    "Ceci est un exemple : les films sont réels, mais les dates et les plateformes sont fictives.",
  demoLogin:
    "L’identifiant d’essai est « {user} » ou « {administrator} », avec le mot de passe « {password} ».",
};
