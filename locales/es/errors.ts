import type { errors as english } from "../en/errors.js";
import type { Translation } from "../message.js";

export const errors: Translation<typeof english> = {
  title_400: "Solicitud incorrecta",
  title_401: "No autorizado",
  title_403: "Acceso denegado",
  title_404: "No encontrado",
  title_405: "Método no permitido",
  title_413: "Contenido demasiado grande",
  title_415: "Tipo de contenido no admitido",
  title_422: "No se puede procesar la solicitud",
  title_429: "Demasiadas solicitudes",
  title_500: "Error interno del servidor",
  title_503: "Servicio no disponible",
  title_other: "Error",
  go_home: "Ir a la página de inicio",
  any_400: "No se puede leer la solicitud.",
  any_404: "Esto no existe o dejó de existir.",
  any_413: "Lo que se envió es demasiado grande.",
  any_422: "No se pudo hacer. Revisa lo que escribiste.",
  any_429: "Hay demasiadas solicitudes. Inténtalo de nuevo en un momento.",
  any_503: "El servidor no puede hacerlo ahora. Inténtalo de nuevo en un momento.",
  server_failed: "El servidor falló. El motivo está en su registro.",
  nothing_here: "No hay nada en esta dirección.",
  wrong_method: "Esta dirección admite {allowed}, no {method}.",
  wrong_override: "_method debe ser put, patch o delete.",
  wrong_type: "Envía application/json o application/x-www-form-urlencoded.",
  not_json: "El cuerpo de la solicitud no es JSON válido.",
  not_object: "Envía {resource} como objeto JSON.",
  cut_off: "El cuerpo de la solicitud llegó incompleto.",
  cross_site_form: "Este formulario se envió desde otro sitio, así que no se hizo nada.",
  cross_site_password:
    "Nunca se acepta una contraseña desde la página de otro sitio. Usa /authorize.",
  bad_authorization:
    "El sitio que te trajo aquí pidió el inicio de sesión de una forma que no puede funcionar. Necesita una dirección http(s) propia y un desafío PKCE.",
  not_administrator: "Solo un administrador puede hacer esto.",
  sign_up_closed: "Este servidor no admite cuentas nuevas.",
  wrong_credentials: "El nombre de usuario y la contraseña no coinciden.",
  wrong_password: "La contraseña actual es incorrecta.",
  wrong_key: "Esta clave es incorrecta, venció o fue revocada.",
  password_changed: "La contraseña acaba de cambiar. Vuelve a iniciar sesión.",
  dead_link: "Este enlace es incorrecto, ya se usó o venció.",
  dead_link_title: "Este enlace ya no funciona",
  follow_again: "Busca la película y síguela de nuevo",
  ask_again: "Pide un enlace nuevo",
  open_account: "Revisa tus ajustes de correo en la página de tu cuenta",
  login_taken: "Ese nombre de usuario ya está en uso.",
  login_is_address:
    "El nombre de usuario no puede ser una dirección de correo, así que la pasamos al campo del correo. Elige un nombre de usuario, por ejemplo, tu nombre.",
  login_is_address_no_mail:
    "El nombre de usuario no puede ser una dirección de correo, y este servidor no envía correos. Elige otro, por ejemplo, tu nombre.",
  wrong_code: "Este código es incorrecto, ya se usó o venció. Revísalo o pide uno nuevo.",
  code_not_needed: "Tu cuenta tiene contraseña, así que úsala en lugar de un código.",
  no_mail_for_code:
    "Este servidor no envía correos por ahora. Pide a su administrador un enlace para crear una contraseña.",
  only_way_in:
    "Esta dirección es tu única forma de iniciar sesión. Añade primero una contraseña o elimina la cuenta.",
  no_mail: "No se puede añadir una dirección: este servidor no envía correos.",
  no_format: "Marca al menos un formato. Para no recibir correos, elige «Nunca».",
  last_administrator: "Este usuario es el último administrador y no se puede eliminar.",
  key_limit:
    "La cuenta alcanzó el límite de {most} claves de API con nombres distintos. Revoca primero una en la página de tu cuenta.",
  site_limit:
    "La cuenta alcanzó el límite de {most} sitios autorizados. Revoca primero uno en la página de tu cuenta.",
  interest_limit:
    "Superarías el límite de películas y personas que puedes seguir, que es de {most}.",
  no_such_movie: "Esa película no existe.",
  no_such_person: "Esa persona no existe.",
  no_such_user: "Ese usuario no existe.",
  no_such_address: "Esa dirección no existe.",
  no_such_webhook: "Ese webhook no existe.",
  too_many_sign_ups:
    "Demasiadas cuentas creadas desde esta dirección: el límite es de {most} en {periodMinutes}. Inténtalo de nuevo en {wait} min.",
  too_many_logins:
    "Demasiados inicios de sesión fallidos: el límite es de {most} en {periodMinutes}. Inténtalo de nuevo en {wait} min.",
  too_many_mails_asked:
    "Demasiados correos solicitados desde esta dirección: el límite es de {most} en {periodMinutes}. Inténtalo de nuevo en {wait} min.",
  too_many_confirmations:
    "Demasiados correos de confirmación: el límite es de {most} en {periodMinutes}. Inténtalo de nuevo en {wait} min.",
  too_many_resets:
    "Demasiados correos a esta dirección: el límite es de {most} en {periodMinutes}. Inténtalo de nuevo en {wait} min.",
  too_many_codes:
    "Demasiados códigos solicitados: el límite es de {most} en {periodMinutes}. Inténtalo de nuevo en {wait} min.",
  too_many_for_mailbox:
    "Este buzón tiene demasiados correos nuestros sin confirmar. Inténtalo de nuevo en {wait} min.",
  too_many_from_network:
    "Han llegado demasiadas solicitudes desde tu red. Inténtalo de nuevo en {wait} min.",
  too_many_on_server:
    "Este servidor tiene demasiados correos pendientes de confirmar. Inténtalo de nuevo en {wait} min.",
  too_many_films_waiting:
    "Hay demasiadas películas en espera para esta dirección. Pulsa primero Confirmar en nuestro último correo.",
  password_first:
    "El código es correcto. Inicia sesión esta vez con tu contraseña y los códigos funcionarán a partir de entonces. Si no tienes ninguna, elige «¿Olvidaste tu contraseña?».",
  too_many_wrong_codes:
    "Demasiados códigos incorrectos: el límite es de {most} al día. Inténtalo de nuevo en {wait} h. Aún puedes usar una contraseña o la opción «¿Olvidaste tu contraseña?».",
  too_many_tests:
    "Demasiadas pruebas: el límite es de {most} en {periodMinutes}. Inténtalo de nuevo en {wait} min.",
  field_login: "Nombre de usuario",
  field_code: "Código",
  field_password: "Contraseña",
  field_current_password: "Contraseña actual",
  field_email: "Correo electrónico",
  field_webhook_url: "Dirección del webhook",
  field_webhook_kind: "Tipo de webhook",
  field_name: "Nombre",
  field_frequency: "Frecuencia",
  field_language: "Idioma",
  field_time_zone: "Zona horaria",
  field_query: "Búsqueda",
  fault_blank: "El campo «{field}» no puede estar vacío.",
  fault_not_text: "El campo «{field}» debe contener texto.",
  fault_too_long: "El campo «{field}» es demasiado largo ({most} caracteres como máximo).",
  fault_too_short: "El campo «{field}» es demasiado corto ({least} caracteres como mínimo).",
  fault_not_number_from:
    "El campo «{field}» debe contener un número entero igual o mayor que {least}.",
  fault_not_number_between:
    "El campo «{field}» debe contener un número entero entre {least} y {most}.",
  fault_not_id_list: "El campo «{field}» debe contener una lista de {most} ID como máximo.",
  fault_not_boolean: "El campo «{field}» debe ser true o false.",
  fault_not_day: "El campo «{field}» debe contener una fecha con el formato AAAA-MM-DD.",
  fault_not_region: "El campo «{field}» debe contener las dos letras de un país, como US o GB.",
  fault_not_language: "El campo «{field}» debe contener un código de idioma, como de o pt-BR.",
  fault_not_time_zone:
    "El campo «{field}» debe contener el nombre de una zona horaria, como Europe/Berlin.",
  fault_not_web_address: "El campo «{field}» debe contener una dirección http(s).",
  fault_not_email: "Esa dirección de correo no está completa. Revisa si tiene algún error.",
  fault_not_login: "El campo «{field}» solo admite letras, dígitos y . _ @ + -",
  fault_has_credentials:
    "El campo «{field}» no puede incluir un nombre de usuario ni una contraseña.",
  fault_not_webhook_kind: "El campo «{field}» debe ser discord, slack, ntfy o json.",
  fault_not_https: "El campo «{field}» debe usar https.",
  fault_other_host: "El campo «{field}» debe apuntar a uno de estos hosts: {hosts}.",
  fault_not_offered: "El campo «{field}» no se puede configurar en este servidor.",
  fault_other: "El campo «{field}» no es válido.",
};
