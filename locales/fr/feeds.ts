import type { feeds as english } from "../en/feeds.js";
import type { Translation } from "../message.js";

export const feeds: Translation<typeof english> = {
  upcoming: "Prochaines sorties",
  followedBy: "Sorties suivies par {login}",
  followed: "Sorties suivies",
  waitingFor: "Les films que j’attends",
  filmList: { one: "{title} et un autre film", other: "{title} et {count} autres films" },
  unnamedList: "Une liste de films",
  noRelease: "Aucune sortie n’est encore annoncée.",
  comesOut: "{release} sort le {day}.",
  trailer: "Bande-annonce",
  tickets: "Billets",
  shop: "Boutique",
  credit: "Données de TMDB",
  creditSentence: "Données de TMDB.",
  tmdbNotice:
    "Ce produit utilise TMDB et les API de TMDB, mais n’est ni cautionné, ni certifié, ni approuvé de quelque autre manière par TMDB.",
};
