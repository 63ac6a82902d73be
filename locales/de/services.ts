import type { services as english } from "../en/services.js";
import type { Translation } from "../message.js";

export const services: Translation<typeof english> = {
  whereToWatch: "Wo der Film läuft: {country}",
  stream: "Streamen",
  rent: "Leihen",
  buy: "Kaufen",
  own: "hast du",
  allOffers: "Diese Angebote bei TMDB ansehen",
  credit: "Angebote von {source}",
  choose: "Deine Streamingdienste wählen",

  heading: "Deine Streamingdienste",
  effect:
    "Kommt einer deiner Filme zu einem Dienst, den du ankreuzt, steht das in deinen Neuigkeiten.",
  legend: "Dienste: {country}",
  others: { one: "{count} weiterer Dienst", other: "{count} weitere Dienste" },
  save: "Dienste speichern",
  saved: "Deine Dienste sind gespeichert.",
};
