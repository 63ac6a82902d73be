import type { reminders as english } from "../en/reminders.js";
import type { Translation } from "../message.js";

export const reminders: Translation<typeof english> = {
  emailLabel: "Tu correo electrónico",
  formHint: "Te avisaremos por correo cuando se estrene. No necesitas contraseña.",
  formHintOut:
    "Ya se ha estrenado. Te escribiremos si hay otro lanzamiento. No necesitas contraseña.",
  formHintClosed:
    "Este servidor no admite cuentas nuevas, así que esto solo funciona con la dirección de una cuenta existente.",
  logInAndFollow: "Iniciar sesión",
  haveAccount: "¿Ya tienes cuenta? {button}",
  sentTitle: "Revisa tu correo",
  lookInMail: "Abre nuestro último correo y pulsa «Confirmar». Hasta entonces, no seguirás nada.",
  addressGiven: "Has indicado la dirección {address}.",
  backToFilm: "Volver a la película",
  backToList: "Volver a la lista",
  noMail: "Este servidor no envía correos, así que no admite recordatorios.",
  tmdbAway:
    "No se puede conectar con TMDB para buscar esta película. Inténtalo de nuevo en un momento.",
  alertsByMail: "Te avisaremos por correo cuando haya novedades.",
  alertsByWebhook: "Enviaremos las novedades a tu webhook.",
  confirmFirst: "Para recibir avisos, abre el enlace que enviamos a {address}.",
  noAlerts: "No tienes alertas activadas, así que nadie te avisará. {link}",
  setUpMail: "Activar alertas por correo",
  subscribe: "Añadir al calendario",
  mailSubject: "Confirma que quieres seguir {title}",
  mailHeading: "¿Quieres seguir {title}?",
  mailWhy:
    "Alguien, probablemente tú, nos pidió que escribiéramos a esta dirección cuando se estrene {title}.",
  mailWhyOut:
    "{title} ya se ha estrenado. Alguien, probablemente tú, nos pidió que escribiéramos a esta dirección si hay otro lanzamiento.",
  mailMore: {
    one: "Hay otra película pendiente, y con el mismo enlace seguirás las dos.",
    other: "Hay {count} películas más pendientes, y con el mismo enlace las seguirás todas.",
  },
  mailOtherwise: {
    one: "Si no fuiste tú, no hagas nada. La solicitud vence en un día.",
    other: "Si no fuiste tú, no hagas nada. La solicitud vence en {count} días.",
  },
  confirm: "Confirmar",
  confirmTitle: {
    one: "¿Quieres seguir esta película?",
    other: "¿Quieres seguir estas {count} películas?",
  },
  makesAccount:
    "Te escribiremos a {address} el día del estreno y cuando se fije o cambie una fecha. Con esto se te creará una cuenta que no necesita contraseña.",
  makesAccountOut:
    "Lo que has elegido ya se ha estrenado. Te escribiremos a {address} si hay otro lanzamiento. Con esto se te creará una cuenta que no necesita contraseña.",
  withCountry: "Tu país será {country}.",
  otherCountry: "Tu cuenta recibe las fechas para {country}.",
  useCountry: "Cambiar mi país a {country}",
  withZone: "Tu zona horaria será {zone}.",
  addsToAccount: {
    one: "Se añadirá la película a tu cuenta y no cambiará nada más.",
    other: "Se añadirán las películas a tu cuenta y no cambiará nada más.",
  },
  signUpClosed:
    "Este servidor no admite cuentas nuevas y ninguna cuenta tiene confirmada esta dirección, así que no se puede seguir nada con ella.",
  followedTitle: { one: "Sigues esta película", other: "Sigues estas {count} películas" },
  nothingFollowed: "No empezaste a seguir nada",
  answeredTitle: "Ya está confirmado",
  answered: "Tu elección está guardada y no hay que hacer nada más.",
  filmGone: "Ya no encontramos {title}, así que no se añadió a lo que sigues.",
  willMail:
    "Te escribiremos a {address} cuando se estrene una película y cuando se fije o cambie su fecha.",
  willMailOut:
    "Lo que has elegido ya se ha estrenado. Te escribiremos a {address} si hay otro lanzamiento.",
  mailOff:
    "Los correos de tu cuenta están desactivados, así que no te escribiremos. Puedes cambiarlo en {link}.",
  mailEnded:
    "Los envíos a tu dirección fallaron y se detuvieron, así que no te escribiremos. Vuelve a indicarla en {link}.",
  accountPage: "la página de tu cuenta",
  block: "No quiero más correos",
  blockTitle: "Dejar de recibir nuestros correos",
  blockQuestion:
    "¿No quieres nuestros correos? Esto detiene para siempre estas solicitudes y todas las alertas de películas a esta dirección.",
  blockedTitle: "No volveremos a escribirte",
  blocked: "Esta dirección ya no recibirá solicitudes para seguir películas ni alertas.",
  comeBack:
    "Para volver, inicia sesión o crea una cuenta, y activa los correos a esta dirección en {link}.",
  stopFilm: "Dejar de seguir esta película",
  stopQuestion: "¿Quieres dejar de recibir correos sobre {title}? Tus demás películas no cambian.",
  unfollow: "Dejar de seguir {title}",
  stoppedTitle: "Dejaste de seguir esta película",
  stopped: "Ya no sigues {title}.",
  notStoppedTitle: "Sigues a una persona de esta película",
  stillByPerson:
    "No sigues {title} directamente, pero recibirás sus novedades hasta que dejes de seguir a esa persona.",
};
