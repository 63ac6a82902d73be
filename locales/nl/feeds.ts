import type { feeds as english } from "../en/feeds.js";
import type { Translation } from "../message.js";

export const feeds: Translation<typeof english> = {
  upcoming: "Verwachte releases",
  followedBy: "Releases die {login} volgt",
  followed: "Gevolgde releases",
  waitingFor: "Waar ik naar uitkijk",
  filmList: { one: "{title} en nog één film", other: "{title} en nog {count} films" },
  unnamedList: "Een lijst met films",
  noRelease: "Er is nog geen release aangekondigd.",
  comesOut: "{release} komt uit op {day}.",
  trailer: "Trailer",
  tickets: "Tickets",
  shop: "Winkel",
  credit: "Gegevens van TMDB",
  creditSentence: "Gegevens van TMDB.",
  tmdbNotice:
    "Dit product maakt gebruik van TMDB en de API’s van TMDB, maar is niet door TMDB onderschreven, gecertificeerd of anderszins goedgekeurd.",
};
