import type { layout as english } from "../en/layout.js";
import type { Translation } from "../message.js";

export const layout: Translation<typeof english> = {
  ownLanguage: "Português (Brasil)",
  language: "Idioma",
  movies: "Filmes",
  people: "Pessoas",
  embed: "Incorporar",
  admin: "Admin",
  myMovies: "Meus filmes",
  account: "Conta",
  logIn: "Entrar",
  privacy: "Privacidade",
  contact: "Contato: {contact}",
  emailEnded: "Suas novidades não chegam mais ao seu e-mail.",
  webhookEnded: "Suas novidades não chegam mais ao seu webhook.",
  mendAlerts: "Ver o motivo e reativar",
  demoOnTmdb: "Esta é uma demonstração com o catálogo do TMDB.",
  demoSample: "Este é um exemplo: filmes reais com datas e serviços fictícios.",
  demoLogin: "O usuário de exemplo é “{user}” ou “{administrator}”, com a senha “{password}”.",
};
