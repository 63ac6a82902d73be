import type { feeds as english } from "../en/feeds.js";
import type { Translation } from "../message.js";

export const feeds: Translation<typeof english> = {
  upcoming: "Nadchodzące premiery",
  followedBy: "Premiery, które obserwuje {login}",
  followed: "Obserwowane premiery",
  waitingFor: "Na co czekam",
  filmList: {
    one: "{title} i jeszcze jeden film",
    few: "{title} i jeszcze {count} filmy",
    many: "{title} i jeszcze {count} filmów",
    other: "{title} i jeszcze {count} filmu",
  },
  unnamedList: "Lista filmów",
  noRelease: "Nie ogłoszono jeszcze żadnej premiery.",
  comesOut: "{release} – premiera: {day}.",
  trailer: "Zwiastun",
  tickets: "Bilety",
  shop: "Sklep",
  credit: "Dane z TMDB",
  creditSentence: "Dane z TMDB.",
  tmdbNotice:
    "Ten produkt korzysta z TMDB i interfejsów API TMDB, ale nie jest rekomendowany, certyfikowany ani w inny sposób zatwierdzony przez TMDB.",
};
