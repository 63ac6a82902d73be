import type { services as english } from "../en/services.js";
import type { Translation } from "../message.js";

export const services: Translation<typeof english> = {
  whereToWatch: "Waar te zien: {country}",
  stream: "Streamen",
  rent: "Huren",
  buy: "Kopen",
  own: "heb je al",
  allOffers: "Bekijk dit aanbod op TMDB",
  credit: "Aanbod via {source}",
  choose: "Kies je streamingdiensten",
  heading: "Je streamingdiensten",
  effect: "Komt een van je films op een dienst die je aanvinkt, dan staat dat in je nieuws.",
  legend: "Diensten: {country}",
  others: { one: "Nog {count} dienst", other: "Nog {count} diensten" },
  save: "Diensten opslaan",
  saved: "Je diensten zijn opgeslagen.",
};
