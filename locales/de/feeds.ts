import type { feeds as english } from "../en/feeds.js";
import type { Translation } from "../message.js";

export const feeds: Translation<typeof english> = {
  upcoming: "Kommende Filmstarts",
  followedBy: "Filmstarts, denen {login} folgt",
  followed: "Vorgemerkte Starts",
  waitingFor: "Worauf ich warte",
  filmList: { one: "{title} und ein weiterer Film", other: "{title} und {count} weitere Filme" },
  unnamedList: "Eine Filmliste",
  noRelease: "Es ist noch kein Start angekündigt.",
  comesOut: "{release} erscheint am {day}.",
  trailer: "Trailer",
  tickets: "Tickets",
  shop: "Shop",
  credit: "Daten von TMDB",
  creditSentence: "Daten von TMDB.",
  tmdbNotice:
    "Dieses Produkt nutzt TMDB und die TMDB-APIs, wird von TMDB aber weder unterstützt noch zertifiziert oder anderweitig gebilligt.",
};
