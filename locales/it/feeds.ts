import type { feeds as english } from "../en/feeds.js";
import type { Translation } from "../message.js";

export const feeds: Translation<typeof english> = {
  upcoming: "Prossime uscite",
  followedBy: "Uscite seguite da {login}",
  followed: "Uscite seguite",
  waitingFor: "I film che aspetto",
  filmList: { one: "{title} e un altro film", other: "{title} e altri {count} film" },
  unnamedList: "Un elenco di film",
  noRelease: "Non è ancora stata annunciata un’uscita.",
  comesOut: "{release}, data di uscita: {day}.",
  trailer: "Trailer",
  tickets: "Biglietti",
  shop: "Negozio",
  credit: "Dati di TMDB",
  creditSentence: "Dati di TMDB.",
  tmdbNotice:
    "Questo prodotto utilizza TMDB e le API di TMDB, ma non è avallato, certificato o altrimenti approvato da TMDB.",
};
