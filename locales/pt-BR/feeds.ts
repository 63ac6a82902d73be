import type { feeds as english } from "../en/feeds.js";
import type { Translation } from "../message.js";

export const feeds: Translation<typeof english> = {
  upcoming: "Próximos lançamentos",
  followedBy: "Lançamentos que {login} segue",
  followed: "Lançamentos seguidos",
  waitingFor: "O que estou esperando",
  filmList: { one: "{title} e mais um filme", other: "{title} e mais {count} filmes" },
  unnamedList: "Uma lista de filmes",
  noRelease: "Nenhum lançamento anunciado ainda.",
  comesOut: "{release} estreia em {day}.",
  trailer: "Trailer",
  tickets: "Ingressos",
  shop: "Comprar",
  credit: "Dados do TMDB",
  creditSentence: "Dados do TMDB.",
  tmdbNotice:
    "Este produto usa o TMDB e as APIs do TMDB, mas não é endossado, certificado nem de outra forma aprovado pelo TMDB.",
};
