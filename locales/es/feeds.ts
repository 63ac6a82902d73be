import type { feeds as english } from "../en/feeds.js";
import type { Translation } from "../message.js";

export const feeds: Translation<typeof english> = {
  upcoming: "Próximos estrenos",
  followedBy: "Estrenos que sigue {login}",
  followed: "Estrenos en seguimiento",
  waitingFor: "Lo que estoy esperando",
  filmList: { one: "{title} y una película más", other: "{title} y {count} películas más" },
  unnamedList: "Una lista de películas",
  noRelease: "Aún no hay ningún estreno anunciado.",
  comesOut: "{release} se estrena el {day}.",
  trailer: "Tráiler",
  tickets: "Entradas",
  shop: "Tienda",
  credit: "Datos de TMDB",
  creditSentence: "Datos de TMDB.",
  tmdbNotice:
    "Este producto usa TMDB y las API de TMDB, pero no está respaldado, certificado ni aprobado de ningún otro modo por TMDB.",
};
