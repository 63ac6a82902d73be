import type { layout as english } from "../en/layout.js";
import type { Translation } from "../message.js";

export const layout: Translation<typeof english> = {
  ownLanguage: "Español",
  language: "Idioma",
  movies: "Películas",
  people: "Personas",
  embed: "Insertar",
  admin: "Administración",
  myMovies: "Mis películas",
  account: "Cuenta",
  logIn: "Iniciar sesión",
  privacy: "Privacidad",
  contact: "Contacto: {contact}",
  emailEnded: "Tus novedades ya no llegan a tu correo.",
  webhookEnded: "Tus novedades ya no llegan a tu webhook.",
  mendAlerts: "Ver el motivo y reactivarlas",
  demoOnTmdb: "Esta es una demo con el catálogo de TMDB.",
  demoSample: "Esto es un ejemplo: películas reales con fechas y plataformas inventadas.",
  demoLogin:
    "El usuario de ejemplo es «{user}», o bien «{administrator}», con la contraseña «{password}».",
};
