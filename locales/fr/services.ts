import type { services as english } from "../en/services.js";
import type { Translation } from "../message.js";

export const services: Translation<typeof english> = {
  whereToWatch: "Où regarder : {country}",
  stream: "Streaming",
  rent: "Location",
  buy: "Achat",
  own: "votre plateforme",
  allOffers: "Voir ces offres sur TMDB",
  credit: "Offres fournies par {source}",
  choose: "Choisir vos plateformes de streaming",
  heading: "Vos plateformes de streaming",
  effect:
    "Quand un de vos films arrive sur une plateforme cochée, cela apparaît dans vos actualités.",
  legend: "Plateformes : {country}",
  others: { one: "{count} autre plateforme", other: "{count} autres plateformes" },
  save: "Enregistrer les plateformes",
  saved: "Vos plateformes sont enregistrées.",
};
