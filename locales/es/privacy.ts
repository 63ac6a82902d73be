import type { privacy as english } from "../en/privacy.js";
import type { Translation } from "../message.js";

export const privacy: Translation<typeof english> = {
  summary:
    "Puedes consultar {server} sin una cuenta. Sus páginas no tienen publicidad ni herramientas de analítica.",
  stored: "Qué se guarda y durante cuánto tiempo",
  account:
    "Tu cuenta contiene tu nombre de usuario, tu nombre si lo indicas, un hash de tu contraseña si tienes una, tus preferencias (como el país, el idioma y la zona horaria) y las películas y personas que sigues. Se conserva hasta que la elimines en la página de tu cuenta.",
  watchlist:
    "Si subes una lista de seguimiento, el archivo no se conserva. Las filas que no coincidan con ninguna película se conservan hasta que las sustituya una subida posterior.",
  address:
    "Tu dirección de correo, si la indicas, y las fechas de las que te avisamos se conservan hasta que quites la dirección o elimines tu cuenta.",
  reminder:
    "Si sigues una película por correo y no lo confirmas, tu dirección, la película, tu país, tu idioma y tu zona horaria se eliminan a los {keptDays}. Un hash de la dirección se conserva durante {hashDays} desde la última solicitud o el último correo, para que aún puedas rechazar más correos.",
  block:
    "Si pides que no te escribamos nunca más, se conserva un hash de tu dirección de forma permanente.",
  code: "El código que se te envía por correo se guarda como hash, junto con un hash de tu dirección y el número de intentos. Cuando lleva un día vencido, se elimina la siguiente vez que alguien pide un código.",
  webhook:
    "La dirección de tu webhook, si configuras uno, y las fechas que se le comunicaron se conservan hasta que lo quites o elimines tu cuenta.",
  outbox:
    "Un mensaje dirigido a ti queda en espera hasta que se envía. Si tu proveedor lo aplaza una y otra vez, se descarta a los {keptDays}.",
  sites:
    "Los sitios que autorizas y tus claves de API se guardan hasta que los revoques. La sesión de un sitio termina a los {keptDays}.",
  counters:
    "Para limitar los abusos, los intentos, como los inicios de sesión y las solicitudes de correo, se cuentan por dirección de red, nombre de usuario o dirección de correo. Cada recuento dura un día como máximo. {server} no lleva un registro propio de visitas, pero su proveedor de alojamiento podría hacerlo.",
  backups: "Lo que se elimina puede permanecer en las copias de seguridad del operador.",
  inBrowser: "Qué guarda tu navegador",
  loginCookie: "Una cookie mantiene tu sesión abierta durante {keptDays} o hasta que la cierres.",
  languageCookie: "Si eliges un idioma, una cookie lo recuerda durante {keptDays}.",
  regionCookie: "Si eliges un país, una cookie lo recuerda durante {keptDays}.",
  stepCookies:
    "Mientras inicias sesión, unas cookies de corta duración recuerdan lo que estabas haciendo, como la película que quieres seguir.",
  widgetStorage:
    "Un widget en otro sitio guarda tu sesión y tus preferencias en el almacenamiento que tu navegador reserva para ese sitio.",
  widgetRequests:
    "Si pides en un widget las fechas de una película por correo, tu navegador guarda para ese sitio la película durante una semana y tu dirección hasta que cierres la pestaña.",
  others: "Quién más recibe datos y cuáles",
  toSites:
    "Un sitio que autorices puede leer y cambiar lo que sigues y preferencias como tu país. No recibe tu contraseña ni el destino de tus alertas.",
  toPublic:
    "Si haces pública tu lista, cualquiera puede verla. También puede verla quien tenga su enlace secreto.",
  toRelay: "El proveedor de correo del operador recibe tu dirección y cada correo que se te envía.",
  toWebhook:
    "El servicio al que apunta tu webhook recibe tus novedades y, por tanto, sabe lo que sigues.",
  toTmdb:
    "TMDB recibe los títulos, nombres e identificadores que se buscan para ti, incluidos los de una lista de seguimiento. La consulta la hace este servidor, así que TMDB no sabe quién eres.",
  toImageHosts:
    "Las imágenes alojadas en otro servidor se cargan desde allí. Ese servidor ve tu dirección de red y qué imagen cargas.",
  toTmdbImages: "Los pósteres y retratos de TMDB se cargan de este modo, desde {host}.",
  questions: "Si tienes preguntas sobre tus datos, ponte en contacto con {contact}.",
};
