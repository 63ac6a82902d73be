import type { services as english } from "../en/services.js";
import type { Translation } from "../message.js";

export const services: Translation<typeof english> = {
  whereToWatch: "Gdzie obejrzeć: {country}",
  stream: "Streaming",
  rent: "Wypożycz",
  buy: "Kup",
  own: "masz ten serwis",
  allOffers: "Zobacz te oferty w TMDB",
  credit: "Oferty z {source}",
  choose: "Wybierz swoje serwisy streamingowe",
  heading: "Twoje serwisy streamingowe",
  effect: "Gdy Twój film trafi do zaznaczonego serwisu, zobaczysz to w aktualnościach.",
  legend: "Serwisy: {country}",
  others: {
    one: "Jeszcze {count} serwis",
    few: "Jeszcze {count} serwisy",
    many: "Jeszcze {count} serwisów",
    other: "Jeszcze {count} serwisu",
  },
  save: "Zapisz serwisy",
  saved: "Serwisy zostały zapisane.",
};
