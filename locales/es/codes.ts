import type { codes as english } from "../en/codes.js";
import type { Translation } from "../message.js";

export const codes: Translation<typeof english> = {
  send: "Recibir un código por correo",
  orPassword: "O usa una contraseña",
  onItsWay:
    "Si alguna cuenta tiene confirmada la dirección {address}, te llegará un código. Tienes {validMinutes} para escribirlo aquí.",
  code: "Código",
  continue: "Continuar",
  startOver: "¿No llega el código? Revisa la dirección y pide otro",
  chooseTitle: "Elige una cuenta",
  choose: "Varias cuentas tienen esta dirección. Los recordatorios van a la primera.",
  sent: "Te enviamos un código a {address}. Sirve para un solo cambio y vence en {validMinutes}.",
  needed: "Para esto necesitas un código nuevo.",
  addPasswordTitle: "Añadir una contraseña",
  addPasswordOffer: "Inicias sesión con un código y no necesitas contraseña.",
  passwordAdded:
    "Ya tienes contraseña. Para usarla, escribe tu correo como nombre de usuario. Tus enlaces secretos anteriores ya no funcionan.",
  newAddressWaits:
    "Abre el enlace que enviamos a {address}. Hasta entonces, se seguirá usando tu dirección actual.",
  yourUsername: "Esta cuenta ya no tiene dirección de correo. Su nombre de usuario es {login}.",
  mailSubject: "Tu código para {server}",
  mailHeading: "Tu código",
  mailWhyLogin:
    "Para iniciar sesión, escribe este código en {site}, en el navegador donde lo pediste. Sirve una sola vez y vence en {validMinutes}. No se lo des a nadie.",
  mailWhyChange:
    "Con este código puedes cambiar tu dirección, añadir una contraseña o eliminar tu cuenta en {site}. Sirve una sola vez y vence en {validMinutes}. No se lo des a nadie.",
  mailOtherwiseLogin: "Si no lo pediste, no hagas nada. Nadie puede entrar sin el código.",
  mailOtherwiseChange:
    "Si no lo pediste, otra persona tiene una sesión abierta en tu cuenta. Para cerrarla, elige «¿Olvidaste tu contraseña?» en la página de inicio de sesión.",
};
