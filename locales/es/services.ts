import type { services as english } from "../en/services.js";
import type { Translation } from "../message.js";

export const services: Translation<typeof english> = {
  whereToWatch: "Dónde ver: {country}",
  stream: "Streaming",
  rent: "Alquiler",
  buy: "Compra",
  own: "la tienes",
  allOffers: "Ver estas opciones en TMDB",
  credit: "Disponibilidad según {source}",
  choose: "Elige tus plataformas de streaming",
  heading: "Tus plataformas de streaming",
  effect:
    "Cuando una de tus películas llegue a una plataforma que hayas marcado, lo verás en tus novedades.",
  legend: "Plataformas: {country}",
  others: { one: "{count} plataforma más", other: "{count} plataformas más" },
  save: "Guardar plataformas",
  saved: "Se guardaron tus plataformas.",
};
