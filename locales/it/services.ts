import type { services as english } from "../en/services.js";
import type { Translation } from "../message.js";

export const services: Translation<typeof english> = {
  whereToWatch: "Dove vederlo: {country}",
  stream: "Streaming",
  rent: "Noleggio",
  buy: "Acquisto",
  own: "ce l’hai",
  allOffers: "Vedi queste offerte su TMDB",
  credit: "Offerte fornite da {source}",
  choose: "Scegli i tuoi servizi di streaming",
  heading: "I tuoi servizi di streaming",
  effect: "Quando un tuo film arriva su un servizio che hai selezionato, lo trovi tra le novità.",
  legend: "Servizi: {country}",
  others: { one: "Un altro servizio", other: "Altri {count} servizi" },
  save: "Salva i servizi",
  saved: "I servizi sono stati salvati.",
};
