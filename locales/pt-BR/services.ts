import type { services as english } from "../en/services.js";
import type { Translation } from "../message.js";

export const services: Translation<typeof english> = {
  whereToWatch: "Onde assistir: {country}",
  stream: "Streaming",
  rent: "Alugar",
  buy: "Comprar",
  own: "você tem",
  allOffers: "Ver estas ofertas no TMDB",
  credit: "Ofertas via {source}",
  choose: "Escolha seus serviços de streaming",
  heading: "Seus serviços de streaming",
  effect:
    "Quando um dos seus filmes chega a um serviço que você marcou, ele aparece nas suas novidades.",
  legend: "Serviços: {country}",
  others: { one: "Mais {count} serviço", other: "Mais {count} serviços" },
  save: "Salvar serviços",
  saved: "Seus serviços foram salvos.",
};
